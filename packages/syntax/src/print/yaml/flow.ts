import { isBlank, type List, type Mapping, outerStart, type Pair, type Written } from "../../parse/yaml/written.ts";
import { type Brackets, type Entry, isBroken, printBrackets } from "../brackets.ts";
import { sortedWithAnchors, sortKeyOf } from "./order.ts";
import { isBlock, type Printer, propertiesOf, spaced } from "./printer.ts";
import { printScalar } from "./scalars.ts";

/** A node in flow style, with its anchor and tag. `margin` is for any lines after the first. */
export function printFlow(printer: Printer, node: Written, margin: string): string {
  return spaced(propertiesOf(printer, node), printFlowContent(printer, node, margin));
}

export function printFlowContent(printer: Printer, node: Written, margin: string): string {
  const { source, options, step } = printer;
  if (node.kind === "alias" || isPlaceholder(printer, node)) return source.slice(node);
  if (node.kind === "scalar") return printScalar(printer, node, margin);
  const { start, end } = node;
  const entries =
    node.kind === "list"
      ? node.items.map((item) => itemEntry(printer, item))
      : node.pairs.map((pair) => pairEntry(printer, pair));
  const expanded = options.compact ? source.hasCommentBefore(end) : isBroken(source, node, entries);
  const brackets: Brackets = {
    start,
    end,
    entries,
    marks: node.kind === "list" ? "[]" : "{}",
    layout: expanded ? "expanded" : "inline",
    order: options.sortKeys && node.kind === "mapping" ? (rows) => sortedWithAnchors(rows, node.pairs) : undefined,
  };
  return printBrackets(source, brackets, margin, step);
}

/** `{{ name }}` and `{name}` are mappings to YAML, but a template engine needs them just as they are. */
function isPlaceholder({ source }: Printer, node: Written): boolean {
  if (node.kind !== "mapping" || !node.flow || node.pairs.length !== 1 || source.spansLines(node.start, node.end))
    return false;
  return source.text[node.start] === "{" && node.pairs.every((pair) => !hasColon(pair));
}

export const hasColon = ({ key, node }: Pair): boolean => node.end > key.end;

/** An alias, anchor or tag would take a colon right after it for part of its name. */
export const colonAfter = (key: Written): string =>
  key.kind === "alias" || (key.start === key.end && key.properties) ? " :" : ":";

/** The pair of `[key: value]`, which has no braces of its own. */
const barePair = (node: List | Mapping): Pair | undefined =>
  node.kind === "mapping" && node.flow && node.pairs[0]?.start === node.start ? node.pairs[0] : undefined;

function itemEntry(printer: Printer, item: Written): Entry {
  const pair = item.kind === "mapping" && barePair(item);
  if (pair) return pairEntry(printer, pair);
  const print = (margin: string): string => (isBlank(item) ? "null" : printFlow(printer, item, margin));
  return { key: "", start: outerStart(item), body: item.start, end: item.end, print };
}

function pairEntry(printer: Printer, pair: Pair): Entry {
  const { start, key, node } = pair;
  const { source } = printer;
  const nestedKey = key.kind === "list" || key.kind === "mapping";
  const print = (margin: string): string => {
    const name = (isExplicit(printer, pair) ? "? " : "") + printFlow(printer, key, margin);
    if (!hasColon(pair)) return name;
    const isBelow = !printer.options.compact && !isBlank(node) && source.spansLines(key.end, node.start);
    if (!isBelow) return spaced(name + colonAfter(key), printFlow(printer, node, margin));
    const inner = margin + printer.step;
    return `${name}${colonAfter(key)}\n${inner}${printFlow(printer, node, inner)}`;
  };
  // Comments inside a key, or above the first entry of a block, stay with what they stand in.
  const staysInside = isBlock(node) || (nestedKey && source.spansLines(key.start, key.end));
  return { key: sortKeyOf(pair), start, body: staysInside ? key.start : node.start, end: node.end, print };
}

export const isExplicit = ({ source }: Printer, { start, key }: Pair): boolean =>
  source.text[start] === "?" && start < outerStart(key);
