import { JobError, likelyMeant } from "@schemafit/syntax";
import type { Flag, Flags, FlagValues } from "./command.ts";
import { notice } from "./output.ts";

export interface Arguments {
  readonly positionals: string[];
  readonly flags: FlagValues<Flags>;
}

export function suggestion(written: string, known: Iterable<string>, prefix = ""): string {
  const [meant] = likelyMeant(written, known);
  return meant === undefined ? "" : `; did you mean ${prefix}${meant}?`;
}

function readValue(name: string, { choices, minimum }: Flag, text: string): string | number {
  if (choices && !choices.includes(text)) {
    throw new JobError(`--${name} takes ${choices.join(", ")}, not "${text}"${suggestion(text, choices)}`);
  }
  if (minimum === undefined) return text;
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new JobError(`--${name} takes a whole number, ${minimum} or more, not "${text}"`);
}

// Not `util.parseArgs`: it costs start-up time, and its refusals neither suggest a flag nor check a value.
export function parseArguments(words: readonly string[], known: Flags): Arguments {
  const positionals: string[] = [];
  const flags: Record<string, unknown> = {};
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    if (word === "--") return { positionals: positionals.concat(words.slice(at + 1)), flags } as Arguments;
    if (word === "-" || !word.startsWith("-")) {
      positionals.push(word);
      continue;
    }
    const [, written = word, attached] = /^(--[^=]*)=(.*)$/s.exec(word) ?? /^(-[^-])=?(.+)$/s.exec(word) ?? [];
    const entry = Object.entries(known).find(([name, { short }]) => written === `--${name}` || written === `-${short}`);
    if (!entry) throw new JobError(`unknown flag ${written}${suggestion(written, Object.keys(known), "--")}`);
    const [name, flag] = entry;
    if (flag.value === undefined) {
      if (attached !== undefined) throw new JobError(`--${name} takes no value`);
      flags[name] = true;
      continue;
    }
    const text = attached ?? words[++at];
    if (!text || (attached === undefined && text.startsWith("--"))) {
      throw new JobError(`--${name} needs a value: --${name} ${flag.value}`);
    }
    const value = readValue(name, flag, text);
    // Other flags are overridden on purpose, such as those that a hook sets.
    if (name === "schema" && !flag.multiple && flags[name] !== undefined && flags[name] !== value) {
      notice(`--schema ${value} replaces --schema ${flags[name]}; schemafit.json can give files different schemas`);
    }
    flags[name] = flag.multiple ? [flags[name] ?? [], value].flat() : value;
  }
  return { positionals, flags } as Arguments;
}
