import type { Node, Parsed } from "../parse/document.ts";
import { type Entry, printBrackets, tightly } from "./brackets.ts";
import { holdsOnlyNumbers, printPlainJson } from "./json-plain.ts";
import { type FormatOptions, stepOf } from "./options.ts";
import { afterSpace, byKey, onNewLines, printRows, takeAbove } from "./rows.ts";
import { SourceLayout } from "./source-layout.ts";

/** JSON, JSONC, JSON5 and JSON Lines. Keys, strings and numbers are copied as they are written. */
export function printJson(parsed: Parsed, options: FormatOptions): string {
  const isStrict = parsed.syntax === "json" || parsed.syntax === "jsonl";
  const source = new SourceLayout(parsed.text, isStrict ? [] : parsed.comments());
  const tight = options.compact || parsed.syntax === "jsonl";
  const step = stepOf(options);
  if (isStrict && !options.sortKeys) return printPlainJson(source, tight ? undefined : step);

  // A document that is all on one line was written by a program, and is spread out.
  const keepsLines = !tight && parsed.documents.some((each) => source.spansLines(each.tree().start, each.tree().end));

  function toEntry(node: Node, key = "", start = node.start, prefix = ""): Entry {
    return { key, start, body: node.start, end: node.end, print: (margin) => prefix + print(node, margin) };
  }

  function print(node: Node, margin: string): string {
    if (node.kind === "scalar") return source.slice(node);
    const { start, end } = node;
    const isInline = keepsLines && !source.spansLines(start, end);
    const layout = tight ? "tight" : isInline ? "inline" : "expanded";
    const shared = { start, end, layout, keepsTrailingComma: true } as const;
    if (node.kind === "array") {
      const entries = node.items.map((item) => toEntry(item));
      const isTable = keepsLines && !source.hasCommentBefore(end) && holdsOnlyNumbers(source.text, start);
      return printBrackets(source, { ...shared, marks: "[]", entries, keepsLines: isTable }, margin, step);
    }
    const entries = node.members.map(({ key, keyRange, node }) =>
      toEntry(node, key, keyRange.start, source.slice(keyRange) + (tight ? ":" : ": ")),
    );
    const order = options.sortKeys ? byKey : undefined;
    return printBrackets(source, { ...shared, marks: "{}", entries, order }, margin, step);
  }

  let text = "";
  for (const document of parsed.documents) {
    const root = document.tree();
    const above = takeAbove(source, root.start);
    const body = print(root, "");
    if (tight) text += `${(tightly(above) + body + tightly(source.takeBefore(document.end))).trimEnd()}\n`;
    else {
      text += printRows([{ key: "", above, text: body, trailing: [] }], "").slice(1);
      text += `${afterSpace(source.takeTrailing(root.end))}${onNewLines(source.takeBefore(parsed.text.length), "")}\n`;
    }
  }
  return text;
}
