import type { List, Mapping, Pair, Written } from "../../parse/yaml/written.ts";
import { afterSpace, onNewLines, printRows, type Row, reorder, takeAbove, withoutLeadingBlank } from "../rows.ts";
import { colonAfter, hasColon, isExplicit, printFlow, printFlowContent } from "./flow.ts";
import { sortedWithAnchors, sortKeyOf } from "./order.ts";
import { isBlock, type Printer, propertiesOf, spaced } from "./printer.ts";
import { printBlockScalar } from "./scalars.ts";

/** Where a value hangs. */
interface Slot {
  /** The end of the key, or the place of the dash. */
  readonly from: number;
  /** The column, as written, of the key or dash. */
  readonly column: number;
  readonly margin: string;
  /** After a `-`, `?` or `:`, a nested block starts on the same line. */
  readonly indicator: boolean;
}

/** An indented list or mapping, each line after a line end. Comments below it stay in it if they line up with it. */
export function printBlock(printer: Printer, node: List | Mapping, margin: string, parentColumn: number): string {
  const { source, options } = printer;
  const column = source.columnOf(node.start);
  const rows: Row[] = [];
  if (node.kind === "mapping") for (const pair of node.pairs) rows.push(pairRow(printer, pair, margin, column));
  else {
    for (const [index, item] of node.items.entries()) {
      const from = node.dashes[index] ?? item.start;
      const above = takeAbove(source, from);
      const text = `-${printValue(printer, item, { from, column, margin, indicator: true })}`;
      rows.push({ key: "", above, text, trailing: [] });
    }
  }
  const sorted =
    options.sortKeys && node.kind === "mapping" ? reorder(rows, (all) => sortedWithAnchors(all, node.pairs)) : rows;
  const footer = parentColumn < 0 ? [] : takeBelow(printer, node.end, Math.max(column, parentColumn + 1));
  return printRows(sorted, margin) + onNewLines(footer, margin);
}

/** The comments on the lines right after `end` that start at `column` or further in. */
function takeBelow({ source }: Printer, end: number, column: number): string[] {
  const lines: string[] = [];
  if (!source.comment) return lines;
  const limit = source.nextToken(end);
  while (source.comment && source.comment.start < limit && source.columnOf(source.comment.start) >= column) {
    lines.push(...source.takeBefore(source.comment.end));
  }
  return lines;
}

function pairRow(printer: Printer, pair: Pair, margin: string, column: number): Row {
  const { start, key, node } = pair;
  const above = takeAbove(printer.source, start);
  let text: string;
  if (isExplicit(printer, pair)) {
    text = `?${printValue(printer, key, { from: start, column, margin, indicator: true })}`;
    const from = printer.source.nextToken(key.end);
    if (hasColon(pair))
      text += `${onNewLines(printer.source.takeBefore(from), margin)}\n${margin}:${printValue(printer, node, { from, column, margin, indicator: true })}`;
  } else {
    text = printFlow(printer, key, margin) + colonAfter(key);
    text += printValue(printer, node, { from: key.end, column, margin, indicator: false });
  }
  return { key: sortKeyOf(pair), above, text, trailing: [] };
}

/** All that follows a key's colon or an indicator, with the comments that belong to the value. */
function printValue(printer: Printer, node: Written, { from, column, margin, indicator }: Slot): string {
  const { source } = printer;
  const step = indicator ? "  " : printer.step;
  const inner = margin + step;
  const properties = propertiesOf(printer, node);
  const comment = source.takeTrailing(from, node.start);
  if (isBlock(node)) {
    const head = afterSpace([properties, ...comment].filter(Boolean));
    const body = printBlock(printer, node, inner, column);
    return indicator && !head && body[inner.length + 1] !== "#" ? ` ${body.slice(inner.length + 1)}` : head + body;
  }
  const above = withoutLeadingBlank(source.takeBefore(node.start));
  const isText = node.kind === "scalar" && node.style === "block";
  const content = isText ? printBlockScalar(printer, node, inner, step.length) : printFlowContent(printer, node, inner);
  const wantsLine =
    !indicator &&
    !isText &&
    (source.spansLines(from, node.start) || (node.kind !== "scalar" && content.includes("\n")));
  const value = spaced(properties, content);
  let text = value && ` ${value}`;
  if (comment.length + above.length > 0 || (wantsLine && content))
    text = afterSpace(comment) + onNewLines([...above, value], inner);
  if (isText) return text;
  return text + afterSpace(source.takeTrailing(node.end)) + onNewLines(takeBelow(printer, node.end, column + 1), inner);
}
