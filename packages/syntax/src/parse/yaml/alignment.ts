import { note } from "../problems.ts";
import { afterIndent, lineEnd, lineStartOf, looksLikeEntry } from "./characters.ts";
import { spaces } from "./layout-mistakes.ts";
import { COLON_IN_TEXT, charAt, missingSpace, rewrite } from "./mistakes.ts";
import type { Mistake, Scanner } from "./scanner.ts";
import { isPlain, type List, type Mapping } from "./written.ts";

const rule = "syntax/indentation";
const NEXT_LINE = /[\r\n]( *)[^\s#]/g;

/** Reports that the line does not start at `column`, as the entries of `block` do. */
export function misaligned(scanner: Scanner, block: List | Mapping, column: number): void {
  const { text, indent } = scanner;
  const firstLine = lineStartOf(text, block.start);
  if (firstLine === scanner.doubtedLine) {
    scanner.troubleIndent ??= indent;
    return;
  }
  const entries = block.kind === "list" ? block.items : block.pairs;
  if (entries.length === 1) scanner.doubtedLine = firstLine;
  scanner.report(
    dashInKey(block) ??
      (entries.length === 1 ? oddFirstLine(scanner, firstLine, indent - column) : undefined) ??
      strayLine(scanner, block, column),
  );
}

/** `-name: x` is a valid key, and shows itself for a list item only when the next line does not fit. */
export function dashInKey(block: List | Mapping): Mistake | undefined {
  const key = block.kind === "mapping" && block.pairs.length === 1 ? block.pairs[0]?.key : undefined;
  return key && isPlain(key) && /^-[^-]/.test(key.text) ? missingSpace(key.start, "dash") : undefined;
}

function firstWord(text: string, start: number): Mistake["range"] {
  return { start, end: start + (/^\S+/.exec(text.slice(start, lineEnd(text, start)))?.[0].length ?? 1) };
}

function reindent(text: string, lineStart: number, indent: number): Pick<Mistake, "help" | "fix"> {
  const fix = rewrite({ start: lineStart, end: afterIndent(text, lineStart) }, " ".repeat(indent));
  return { help: indent ? `indent it by ${spaces(indent)}` : "remove the indentation", fix };
}

/** Of two lines that disagree by one space, the one with an odd number of spaces is the slip. */
function oddFirstLine({ text, indent }: Scanner, lineStart: number, shift: number): Mistake | undefined {
  const content = afterIndent(text, lineStart);
  const written = content - lineStart;
  if (Math.abs(shift) !== 1 || written % 2 === 0 || indent % 2 === 1) return undefined;
  const message = `this line is indented by ${spaces(written)}, which does not line up with the lines below it`;
  return { rule, range: firstWord(text, content), message, ...reindent(text, lineStart, written + shift) };
}

function strayLine({ text, at, indent, lineStart }: Scanner, block: List | Mapping, column: number): Mistake {
  const previous = block.kind === "list" ? block.items.at(-1) : block.pairs.at(-1)?.node;
  const line = text.slice(at, lineEnd(text, at));
  const range = firstWord(text, at);
  if (indent > column && previous?.kind === "scalar" && previous.style === "block") {
    const help = "indent it as far as the first line of the text, or as the entries around it";
    return { rule, range, message: "this line is indented less than the block of text above it", help };
  }
  const colon = line.search(/:(?: |$)/);
  if (indent > column && previous && isPlain(previous) && colon > 0 && /^[^-"']\S* /.test(line.slice(0, colon))) {
    const help = "put the text in quotes; or, if this is a key, line it up with the others";
    return { rule: "syntax/needs-quotes", range: charAt(at + colon), message: COLON_IN_TEXT, help };
  }
  const message = `this line is indented by ${spaces(indent)}, but the entries before it by ${column}`;
  const { help, fix } = reindent(text, lineStart, column);
  NEXT_LINE.lastIndex = at;
  const alone = looksLikeEntry(text, at) && NEXT_LINE.exec(text)?.[1]?.length !== indent;
  const related = note(firstWord(text, block.start), "the first of those entries");
  return { rule, range, message, help, fix: alone ? fix : undefined, related };
}
