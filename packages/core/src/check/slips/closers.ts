import { type Finding, insert } from "@schemafit/syntax";
import { subjectOf } from "../../explain/phrases.ts";
import { endOf, pathOf } from "./entries.ts";
import { wholeLines } from "./offsets.ts";
import type { Scene } from "./scene.ts";
import type { Slip } from "./slip.ts";

const LONGEST_LINE = 400;
const PLACES_TRIED = 12;
const rule = "syntax/unclosed";

/** With a quote missing among several strings, a parser pairs the wrong ones and stumbles further along the line. */
export function missingQuotes({ text, parsed }: Scene, { range }: Finding): Slip[] {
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
    const unopened = new RegExp(`(?<=[[,=] *)[^\\s"'[{][^"',=]*${mark}(?= *(?:[,\\]}#]|$))`, "g");
    return [
      ...[...line.matchAll(unclosed)].map(({ index, 0: found }) =>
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
export function earlierClosers(scene: Scene, { range, related }: Finding): Slip[] {
  const opener = Math.min(range.start, related?.[0]?.range.start ?? range.start);
  if (!scene.schema || !"[{".includes(scene.text.charAt(opener) || " ")) return [];
  const last = Math.max(range.end, related?.[0]?.range.end ?? 0);
  return scene.entries
    .filter((entry) => entry.parent?.node.style === "flow" && entry.parent.node.start >= opener && endOf(entry) < last)
    .filter((entry) => /^\s*,/.test(scene.text.slice(endOf(entry), endOf(entry) + 8)))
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
