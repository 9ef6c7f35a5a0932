import type { Range } from "../../text/range.ts";
import { insert, quoted, replace } from "../problems.ts";
import { afterIndent, lineEnd, lineStartOf } from "./characters.ts";
import { spaces } from "./layout-mistakes.ts";
import { charAt } from "./mistakes.ts";
import type { Mistake } from "./scanner.ts";
import type { Named, Scalar, Written } from "./written.ts";

// Valid YAML that does not hold the text that its author typed.

/** Writers fold long text near column 80, and a dash may then happen to start a line. */
const LONGEST_UNFOLDED = 60;

function isText(name: string, node: Written, isItem: boolean): boolean {
  const content = node.kind === "scalar" && node.style === "plain" ? node.text : undefined;
  if (name === "") return content !== undefined && /^(?:[\w.]*\(|\w+\.\w)/.test(content);
  if (/[()*?=$&|'"]|^[./]/.test(name)) return true;
  if (content === undefined || name.includes(":")) return false;
  if (content !== "") return /^[=!]= /.test(content) || node.properties?.anchor?.name === "&";
  // A class's name, as in `!com.example.Empty`, is a tag that needs no content.
  return /[./]/.test(name) ? !/\.[A-Z][a-z]\w*$/.test(name) : isItem && /^[a-z]/.test(name);
}

/** `!cancelled()` and `!docs/**` are read as tags, and a tagged value passes every schema. */
export function strayTag(text: string, node: Written, tag: Named, isItem: boolean): Mistake | undefined {
  const written = text.slice(tag.start, tag.end);
  if (/^!(?:<|[\w-]*!)/.test(written) || !isText(written.slice(1), node, isItem)) return undefined;
  const whole: Range = { start: tag.start, end: Math.max(node.end, node.properties?.end ?? 0) };
  const content = text.slice(whole.start, whole.end);
  const inner = [...content.matchAll(/'/g)].map(({ index }) => insert(whole.start + index, "'"));
  const mark = /["\\]/.test(content) ? "'" : '"';
  const edits = [insert(whole.start, mark), ...(mark === "'" ? inner : []), insert(whole.end, mark)];
  return {
    rule: "syntax/stray-tag",
    range: { start: tag.start, end: tag.end },
    message: `"!" starts a tag in YAML, so ${node.start === node.end ? "this text is lost" : "this part of the text is lost"}`,
    help: "put the whole text in quotes",
    fix: whole.end <= lineEnd(text, whole.start) ? { safe: false, edits } : undefined,
  };
}

/** A list item that is indented further than the text above it continues that text. */
export function foldedItem(text: string, node: Scalar, firstLine: string): Mistake | undefined {
  const lineStart = lineStartOf(text, node.start);
  const before = text.slice(lineStart, node.start);
  const isItem = /^ *- +$/.test(before);
  const isShortValue = /: +$/.test(before) && !firstLine.includes(" ");
  if (!(isItem || isShortValue) || before.length + firstLine.length > LONGEST_UNFOLDED) return undefined;
  const lines = [...text.slice(node.start, node.end).matchAll(/[\r\n]( *)(\S\S?)/g)];
  const [first] = lines;
  if (!first || lines.some(([, , head]) => head !== "-")) return undefined;
  const column = afterIndent(text, lineStart) - lineStart;
  const margins = lines.map(({ index, 1: margin = "" }) => ({
    start: node.start + index + 1,
    end: node.start + index + 1 + margin.length,
  }));
  const key = /(\S+): +$/.exec(before)?.[1];
  const joined = key === undefined ? "the item above it" : `the value of ${quoted(key)}`;
  return {
    rule: "syntax/folded-item",
    range: charAt(margins[0]?.end ?? node.start),
    message: `this line is not read as a list item, but as more text of ${joined}`,
    help: isItem
      ? `${column > 0 ? `indent it by ${spaces(column)}` : "remove the indentation"}, or put the whole text in quotes`
      : "make the first value an item too, or put the whole text in quotes",
    fix: isItem ? { safe: false, edits: margins.map((margin) => replace(margin, " ".repeat(column))) } : undefined,
  };
}
