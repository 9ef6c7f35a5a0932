import { AMPERSAND, BANG, codeAt, isFlowMark, isWhite, STAR } from "./characters.ts";
import { repeatedProperty, undeclaredHandle } from "./mistakes.ts";
import type { Scanner } from "./scanner.ts";
import type { Alias, Named, Properties, Written } from "./written.ts";

export const STANDARD_TAG = "tag:yaml.org,2002:";

function nameEnd(text: string, start: number): number {
  const verbatim = text.startsWith("!<", start);
  let end = start + 1;
  while (!isWhite(codeAt(text, end)) && (verbatim ? text[end - 1] !== ">" : !isFlowMark(codeAt(text, end)))) end++;
  return end;
}

/** The anchor and tag at the position, and the spaces after them. Nothing is read of text that only starts like one. */
export function readProperties(scanner: Scanner, inFlow: boolean): Properties | undefined {
  let properties: Properties | undefined;
  for (let { code } = scanner; code === AMPERSAND || code === BANG; code = scanner.code) {
    const { text, at: start } = scanner;
    const end = nameEnd(text, start);
    const next = codeAt(text, end);
    if (!(isWhite(next) || (inFlow && isFlowMark(next))) || (code === AMPERSAND && end === start + 1)) break;
    const anchor = code === AMPERSAND ? { start, end, name: text.slice(start + 1, end) } : undefined;
    if (anchor) scanner.anchors.add(anchor.name);
    const tag = anchor ? undefined : resolveTag(scanner, start, end);
    properties = joinProperties(scanner, properties, { start, end, anchor, tag });
    scanner.references++;
    scanner.at = end;
    scanner.skipSpaces();
  }
  return properties;
}

function resolveTag(scanner: Scanner, start: number, end: number): Named {
  const written = scanner.text.slice(start, end);
  if (written.startsWith("!<")) return { start, end, name: written.slice(2, -1) };
  const handle = /^!(?:[\w-]*!)?/.exec(written)?.[0] ?? "!";
  const usual = handle === "!" ? "!" : handle === "!!" ? STANDARD_TAG : undefined;
  const prefix = written === "!" ? "!" : (scanner.tagHandles.get(handle) ?? usual);
  if (prefix === undefined) scanner.report(undeclaredHandle(handle, start));
  return { start, end, name: (prefix ?? handle) + written.slice(handle.length) };
}

export function joinProperties(
  scanner: Scanner,
  first: Properties | undefined,
  second: Properties | undefined,
): Properties | undefined {
  if (!first || !second) return first ?? second;
  if (first.anchor && second.anchor) scanner.report(repeatedProperty("anchor", second.anchor));
  if (first.tag && second.tag) scanner.report(repeatedProperty("tag", second.tag));
  return { start: first.start, end: second.end, anchor: first.anchor ?? second.anchor, tag: first.tag ?? second.tag };
}

export function withProperties<T extends Written>(scanner: Scanner, node: T, outer: Properties | undefined): T {
  if (outer) node.properties = joinProperties(scanner, outer, node.properties);
  return node;
}

/** Nothing for text that only starts with a star, such as `*.js`. */
export function readAlias(scanner: Scanner): Alias | undefined {
  if (scanner.code !== STAR) return undefined;
  const { text, at: start, anchors } = scanner;
  let name = text.slice(start + 1, nameEnd(text, start));
  // By the letter the colon of `*name: value` is part of the name, but common readers take the alias for a key.
  if (name.endsWith(":") && !anchors.has(name)) name = name.slice(0, -1);
  if (!anchors.has(name) && !/^\w[\w-]*$/.test(name)) return undefined;
  scanner.references++;
  scanner.at = start + 1 + name.length;
  return { kind: "alias", start, end: scanner.at, properties: undefined, value: null, name, target: undefined };
}
