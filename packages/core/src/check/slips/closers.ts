import { type Finding, insert, replace } from "@schemafit/syntax";
import { subjectOf } from "../../explain/phrases.ts";
import type { SlipContext } from "./context.ts";
import { endOf, pathOf } from "./entries.ts";
import { wholeLines } from "./offsets.ts";
import type { Slip } from "./slip.ts";
import { neighbour } from "./yaml/outline.ts";

const LONGEST_LINE = 400;
const PLACES_TRIED = 12;
const rule = "syntax/unclosed";

/** With a quote missing among several strings, a parser pairs the wrong ones and stumbles further along the line. */
export function missingQuotes({ text, parsed }: SlipContext, { range }: Finding): Slip[] {
  const { start, end } = wholeLines(text, { start: range.start, end: range.start });
  const line = end - start > LONGEST_LINE ? "" : text.slice(start, end).replace(/\\./g, "__");
  return ['"', "'"].flatMap((mark) => {
    if (line.split(mark).length % 2 === 1) return [];
    const slip = (at: number, from: number, to: number, which: string): Slip => ({
      edits: [insert(start + at, mark)],
      cost: 0.3,
      range: { start: start + from, end: start + to },
      rule,
      words: () => ({ message: `this string has no ${which} quote`, help: `add the ${which} quote` }),
    });
    // A quote that follows a comma or a bracket opens a string, and one that comes before them closes one.
    const unclosed = new RegExp(
      `(?<=^\\s*|[[{,:=] *)${mark}[^${mark}]*?(?=(?:[\\]} ]*,[[{ ]*(?:[\\w.-]+ *[=:] *)?|: )${mark}[^\\s,\\]}])`,
      "g",
    );
    const firstEntry = new RegExp(`(?<=[[{,:] *)${mark}[^${mark},\\]}]*(?=[,\\]}][^${mark}]*$)`, "g");
    const key = new RegExp(`(?<=^ *)${mark}[^${mark}]*(?=:(?: |$))(?![^${mark}]*${mark})`, "g");
    const unopened = new RegExp(`(?<=[[,=] *)[^\\s"'[{][^"',=]*${mark}(?= *(?:[,\\]}#]|$))`, "g");
    return [
      ...[...line.matchAll(unclosed)].map(({ index, 0: found }) =>
        slip(index + found.length, index, index + found.length, "closing"),
      ),
      ...(parsed.syntax === "yaml" ? [...line.matchAll(key)] : []).map(({ index, 0: found }) =>
        slip(index + found.length, index, index + found.length, "closing"),
      ),
      // With no quote left on the line, the first entry is a guess against the parser's longest string.
      ...[...line.matchAll(firstEntry)].map(({ index, 0: found }) => ({
        ...slip(index + found.length, index, index + found.length, "closing"),
        cost: 1,
      })),
      ...(parsed.syntax === "toml" ? [...line.matchAll(unopened)] : []).map(({ index, 0: found }) =>
        slip(index, index, index + found.length, "opening"),
      ),
    ].slice(0, PLACES_TRIED);
  });
}

/** A bracket that is left open could close after any of its entries, and only the schema can tell which. */
export function earlierClosers(context: SlipContext, { range, related }: Finding): Slip[] {
  const opener = Math.min(range.start, related?.[0]?.range.start ?? range.start);
  if (!context.schema || !"[{".includes(context.text.charAt(opener) || " ")) return [];
  const last = Math.max(range.end, related?.[0]?.range.end ?? 0);
  return context.entries
    .filter((entry) => entry.parent?.node.style === "flow" && entry.parent.node.start >= opener && endOf(entry) < last)
    .filter((entry) => /^\s*,/.test(context.text.slice(endOf(entry), endOf(entry) + 8)))
    .sort((a, b) => endOf(b) - endOf(a))
    .slice(0, PLACES_TRIED)
    .map((entry) => {
      const closer = entry.member ? "}" : "]";
      const end = endOf(entry);
      const message = `${subjectOf(pathOf(entry.parent))} is never closed: by the schema, it ends here`;
      const words = () => ({ message, help: `close it with "${closer}"` });
      return { edits: [insert(end, closer)], cost: 2.7, range: { start: end, end }, rule, words };
    });
}

/** An object was closed too early, which leaves its last members in a list or after the end of the document. */
export function laterClosers({ text }: SlipContext, { range }: Finding): Slip[] {
  const from = Math.max(0, range.start - LONGEST_LINE);
  const gap = /(\s*)\}\s*,\s*$/.exec(text.slice(from, range.start + (text[range.start] === "," ? 1 : 0)));
  const rest = text.slice(range.start, range.start + 20 * LONGEST_LINE);
  const key = /^(,?\s*)("[^"\r\n]*")\s*:/.exec(rest);
  if (!gap || !key) return [];
  const closer = { start: from + gap.index, end: from + gap.index + (gap[1]?.length ?? 0) + 1 };
  const start = range.start + (key[1]?.length ?? 0);
  const words = () => ({ message: 'this key stands after the "}" of its object', help: 'move the "}" behind it' });
  return [...rest.matchAll(/(?<=[^\s,[{])(?=,?[ \t]*(?:[\r\n]|$))/g)]
    .filter(({ index }) => range.start + index > start)
    .slice(0, PLACES_TRIED)
    .map(({ index }) => ({
      edits: [replace(closer, ""), insert(range.start + index, text.slice(closer.start, closer.end))],
      cost: 1 + index / 1000,
      range: { start, end: start + (key[2]?.length ?? 0) },
      rule: "syntax/invalid",
      words,
    }));
}

/** Of two brackets that close one object, the one to go is that with more of the object's lines after it. */
export function extraClosers({ text }: SlipContext, { range }: Finding): Slip[] {
  const closer = text.charAt(range.start);
  const from = Math.max(0, range.start - 20 * LONGEST_LINE);
  return [...text.slice(from, range.start).matchAll(/\r?\n([ \t]*)([}\]])(?=,[ \t]*\r?\n\1[ \t])/g)]
    .filter((match) => match[2] === closer)
    .slice(-PLACES_TRIED)
    .map(({ index, 0: found }) => {
      const end = from + index + found.length;
      const words = () => ({
        message: `this "${closer}" comes too early, and is there again further down`,
        help: "remove it",
      });
      const edits = [replace({ start: from + index, end }, "")];
      return { edits, cost: 0, range: { start: end - 1, end }, rule: "syntax/invalid", words };
    });
}

/** In YAML, a bracket that is left open reads on through the keys below, until some other bracket closes it. */
export function openBrackets({ text, outline }: SlipContext, { range }: Finding): Slip[] {
  const line = outline.lines.findLast(({ opens, end }) => opens === "brackets" && end < range.start);
  const next = line && neighbour(outline, line, 1);
  const opener =
    line && next && next.indent <= line.indent && next.kind !== "text"
      ? /[[{](?=[^[\]{}#]*$)/.exec(text.slice(line.start, line.end))
      : undefined;
  if (!line || !opener) return [];
  const [start, closer] = [line.start + opener.index, opener[0] === "[" ? "]" : "}"];
  const words = () => ({
    message: `this "${opener[0]}" is never closed`,
    help: `add "${closer}" after the last entry`,
  });
  return [{ edits: [insert(line.end, closer)], cost: 0, range: { start, end: start + 1 }, rule, words }];
}
