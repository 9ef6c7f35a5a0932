import type { Finding } from "@schemafit/syntax";
import { count, subjectOf } from "../../../explain/phrases.ts";
import type { SlipContext } from "../context.ts";
import { childrenOf, pathOf } from "../entries.ts";
import type { Slip } from "../slip.ts";
import { shiftEdits, shiftWords } from "./indentation.ts";
import { blockEnd, headOf, type Line, lineAt, neighbour } from "./outline.ts";

/** A key that is as deep as the text of a `|` or `>` above it is read as more of that text. */
export function keysInText(context: SlipContext, finding: Finding): Slip[] {
  const subject = context.subjectOf(finding);
  if (subject?.node.kind !== "object") return [];
  const { outline, text } = context;
  const texts = childrenOf(subject).filter(({ node }) => node.kind === "scalar" && node.style === "block");
  return texts.flatMap(({ node, start }) => {
    const column = start - (lineAt(outline, start)?.start ?? 0);
    const lines = outline.lines.filter(
      (line) => line.start > node.start && line.content < node.end && line.kind !== "none",
    );
    const first = lines.slice(1).find(({ kind, key = "" }) => kind === "key" && context.names(pathOf(subject), key));
    if (!first) return [];
    return [first, lines.at(-1) ?? first].map((last): Slip => {
      const shift = { first, last, by: column - first.indent };
      return {
        edits: shiftEdits(outline, shift),
        cost: last === first ? 2 : 2.4,
        range: headOf(text, first),
        rule: "syntax/indentation",
        needsKnownKey: true,
        words: (path) => shiftWords(text, shift, false, path, 0),
      };
    });
  });
}

/** Text under `|` or `>` that starts no deeper than its key, and so is read as more keys. */
export function unindentedText(context: SlipContext, { range, path }: Finding): Slip[] {
  const { outline, text } = context;
  const blamed = lineAt(outline, range.start);
  const header = outline.lines.findLast(({ opens, start }) => opens === "text" && start <= range.start);
  const first = header && neighbour(outline, header, 1);
  const column = header ? header.indent + (header.key === undefined ? 0 : header.lead) : 0;
  if (
    !blamed ||
    !first ||
    outline.lines
      .slice(header.index + 1, first.index + 1)
      .some((line) => line.end > line.content && line.indent > column)
  )
    return [];
  // A key of one word is taken for the mapping's next entry; `echo done: ok` is still text.
  const endsText = (line: Line): boolean =>
    line.indent < first.indent || (line.indent === first.indent && line.kind !== "text" && !line.key?.includes(" "));
  const isStrayKey = range.start === first.content && path && !context.declares(path.slice(0, -1), String(path.at(-1)));
  if (endsText(first) && !(isStrayKey && first.indent === column)) return [];
  let last = blockEnd(outline, first);
  for (let next = neighbour(outline, last, 1); next && !endsText(next); next = neighbour(outline, next, 1)) last = next;
  if (blamed.index > last.index) return [];
  const by = column + outline.steps.key - first.indent;
  const lines = last === first ? "it" : `these ${last.index - first.index + 1} lines`;
  const slip: Slip = {
    edits: shiftEdits(outline, { first, last, by }),
    // With all the rest deeper, more likely the first line alone has slipped.
    cost: endsText(first) || (last !== first && last === blockEnd(outline, first)) ? 1.5 : -1,
    range: headOf(text, first),
    rule: "syntax/indentation",
    words: (path) => ({
      message: `the text of ${subjectOf(path)} must be indented further than its ${header.key ? "key" : "dash"}`,
      help: `indent ${lines} by ${count(by, "more space")}`,
    }),
  };
  return [slip];
}
