import { blockHeader } from "../../parse/yaml/block-scalar.ts";
import type { Scalar } from "../../parse/yaml/written.ts";
import { afterSpace, onNewLines } from "../rows.ts";
import { writeScalar } from "../scalar.ts";
import type { Printer } from "./printer.ts";

/** Ends a `|+` block, to which any blank line after it would belong. Valid YAML never holds this character. */
export const NO_BLANK_LINE = "\0";

const LINE_END = /\r\n?|\n/;

/** A plain or quoted scalar as it is written, with its further lines moved to `margin`. */
export function printScalar({ source, options }: Printer, node: Scalar, margin: string): string {
  const written = source.slice(node);
  const wraps = LINE_END.test(written);
  const clashes = node.style === "plain" && /[,[\]{}]|^[?:]|^-$/.test(written);
  if (options.compact && (wraps || clashes || node.style === "block"))
    return writeScalar(node.text, "yaml", { inFlow: true });
  if (!wraps) return written;
  const [first, ...rest] = written.split(LINE_END);
  return (
    first +
    onNewLines(
      rest.map((line) => line.replace(/^[ \t]+/, "")),
      margin,
    )
  );
}

/** A `|` or `>` block whose lines move to `margin`, which is `depth` spaces deeper than its key or dash. */
export function printBlockScalar({ source }: Printer, node: Scalar, margin: string, depth: number): string {
  const header = blockHeader(source.text, node.start);
  const lines = source
    .slice(node)
    .split(LINE_END)
    .slice(1)
    .map((line) => line.slice(node.indent));
  const stated = /^\n* /.test(node.text) || /\d/.test(header) ? depth : "";
  const text = `${header[0]}${stated}${header.replace(/[^-+]/g, "")}${afterSpace(source.takeTrailing(node.start))}${onNewLines(lines, margin)}`;
  if (!header.includes("+")) return text;
  let blankLines = lines.length > 0 ? -1 : 0;
  for (let at = node.text.length - 1; node.text[at] === "\n"; at--) blankLines++;
  return text + "\n".repeat(blankLines) + NO_BLANK_LINE;
}
