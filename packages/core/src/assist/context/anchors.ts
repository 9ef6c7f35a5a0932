import { type Anchor, anchorsOf, type Parsed, type Range } from "@schemafit/syntax";
import type { Prose } from "./facts.ts";
import { lineAround } from "./layout.ts";

const LINES_SHOWN = 30;

/** The anchor whose name, or one of whose aliases, is at an offset; `range` is that name. */
export function anchorAt({ syntax, text }: Parsed, offset: number): { anchor: Anchor; range: Range } | undefined {
  if (
    syntax !== "yaml" ||
    offset > text.length ||
    !/[&*]\S*$/.test(text.slice(Math.max(0, offset - 200), offset + 1).trimEnd())
  )
    return undefined;
  for (const anchor of anchorsOf(text)) {
    const range = [anchor.nameRange, ...anchor.aliases].find(({ start, end }) => start - 1 <= offset && offset <= end);
    if (range) return { anchor, range };
  }
  return undefined;
}

/** What an anchor stands for, as it is written. */
export function contentOf({ content: { start, end } }: Anchor, text: string): Prose {
  const margin = " ".repeat(start - lineAround(text, start).start);
  const written = text
    .slice(start, end)
    .trimEnd()
    .split(/\r\n?|\n/);
  const lines = written.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
  const shown = lines.length > LINES_SHOWN ? [...lines.slice(0, LINES_SHOWN), "# …"] : lines;
  return { text: shown.join("\n"), isMarkdown: false, language: "yaml" };
}
