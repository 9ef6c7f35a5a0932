import type { Range } from "../../text/range.ts";
import { invisibleCharacters } from "../problems.ts";
import { lineEnd } from "./characters.ts";
import { add, charAt, missingSpace, needsQuotes, rewrite } from "./mistakes.ts";
import { expandTabs } from "./recover.ts";
import type { Mistake, Scanner } from "./scanner.ts";
import type { Scalar } from "./written.ts";

export const spaces = (count: number): string => (count === 1 ? "1 space" : `${count} spaces`);

/** The first line with a problem that is a directive of Helm, Jinja or the like; it explains all other problems. */
export function templateLine(text: string, problems: readonly Mistake[]): Mistake | undefined {
  // A block of text that has lost its colon may well hold a template.
  if (problems[0]?.rule === "syntax/missing-colon") return undefined;
  let next = 0;
  for (const { index, 0: line } of text.matchAll(/^[ \t]*\{(?:\{-|%|\{ *(?:if|range|with|end|include|define)\b).*/gm)) {
    while ((problems[next]?.range.start ?? text.length) < index) next++;
    const end = index + line.length;
    if ((problems[next]?.range.start ?? end) >= end) continue;
    const range = { start: index + line.indexOf("{"), end };
    const help = "check the file that the template renders, and ignore this one";
    return { rule: "syntax/invalid", range, message: "this file is a template, not YAML", help };
  }
  return undefined;
}

export function tabIndent({ text, tabs, tabWidth }: Scanner, first: Range): Mistake {
  const edits = tabs.map(({ start, end }) => ({ start, end, text: expandTabs(text.slice(start, end), tabWidth) }));
  const others = tabs.length - 1;
  const more = others === 0 ? "" : others === 1 ? " (here and on 1 more line)" : ` (here and on ${others} more lines)`;
  return {
    rule: "syntax/tab-indent",
    range: { start: text.indexOf("\t", first.start), end: first.end },
    message: `YAML is indented with spaces, not tabs${more}`,
    help: `replace each tab with ${spaces(tabWidth)}`,
    // Beside lines that are indented with spaces, the level that a tab stands for is a guess.
    fix: { safe: !/^\t* +\S/m.test(text), edits },
  };
}

export function tabAfterDash(range: Range): Mistake {
  const message = "a tab cannot indent a nested list or mapping";
  return { rule: "syntax/tab-indent", range, message, help: "use a space", fix: rewrite(range, " ") };
}

/** `line` stands among the keys of a mapping, and is no `key: value`. */
export function missingColon(line: string, start: number): Mistake {
  const range = { start, end: start + line.length };
  const rule = "syntax/missing-colon";
  if (/^(?:\/\/|\/\*|;)/.test(line)) {
    return {
      rule: "syntax/invalid",
      range,
      message: 'a comment starts with "#" in YAML',
      help: 'put "#" before it',
      fix: add(start, "# "),
    };
  }
  if (/^-[^-\s]/.test(line) && !/[\r\n]/.test(line))
    return { ...missingSpace(start, "dash"), fix: add(start + 1, " ") };
  const [, key = "", separator = "", value = ""] =
    /^("(?:[^"\\]|\\.){0,1024}"|'[^']*'|[^\s:=]*)(:|\s*=\s*|\s*)(.*)/s.exec(line) ?? [];
  const keyEnd = start + key.length;
  const invisible = separator === ":" && /^[^\S \t\r\n]+/.exec(value)?.[0];
  if (invisible) return invisibleCharacters(invisible, { start: keyEnd + 1, end: keyEnd + 1 + invisible.length });
  if (!/^[\p{L}\d_"'$./<]/u.test(key) || /[\r\n]/.test(line) || (separator === ":" && !/^\S/.test(value)))
    return { rule: "syntax/invalid", range, message: 'expected "key: value" here' };
  if (separator === ":" && !value.startsWith("//")) return missingSpace(keyEnd);
  const fix = rewrite({ start: keyEnd, end: keyEnd + separator.length }, value ? ": " : ":");
  if (separator.includes("="))
    return { rule, range, message: 'a key is followed by ":" in YAML, not by "="', help: 'write ":"', fix };
  return { rule, range, message: "this key has no colon after it", help: 'add ":"', fix };
}

export function missingDash({ text, at }: Scanner): Mistake {
  if (text[at] === "-") return missingSpace(at, "dash");
  const range = { start: at, end: at + text.slice(at, lineEnd(text, at)).trimEnd().length };
  const help = 'start it with "- ", or indent it as the mapping that it belongs to';
  return {
    rule: "syntax/indentation",
    range,
    message: "this line is among the items of a list, but has no dash",
    help,
  };
}

export function itemAmongKeys(at: number): Mistake {
  const help = "indent it under a key that has no other value, or remove the dash";
  return {
    rule: "syntax/indentation",
    range: charAt(at),
    message: "this list item is among the keys of a mapping",
    help,
  };
}

/** A `-`, `?` or `:` on the line of the key that it would be the value of. */
export function sameLineBlock(line: Scalar): Mistake {
  if (!line.text.startsWith("- ")) return needsQuotes(line);
  const help = "move it to the next line, or put the text in quotes";
  return { rule: "syntax/indentation", range: charAt(line.start), message: "a list item must start its line", help };
}

export function strayContent({ start, end }: Range): Mistake {
  const help = 'indent it under a key, or start another document with "---"';
  return {
    rule: "syntax/invalid",
    range: { start, end },
    message: "the document's value has ended, but more follows",
    help,
  };
}

export const badDirective = (range: Range, message: string): Mistake => ({ rule: "syntax/invalid", range, message });
