import {
  afterSpaces,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  codeAt,
  DOUBLE_QUOTE,
  isCloser,
  isFlowMark,
  isWhite,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUESTION,
  SINGLE_QUOTE,
} from "./characters.ts";
import { extraComma, missingComma, needsQuotes, unclosedBracket, wrongCloser } from "./mistakes.ts";
import { continuePlain, isKeyColon, type PlainPlace, readPlain } from "./plain.ts";
import { joinProperties, readAlias, readProperties, withProperties } from "./properties.ts";
import { readQuoted } from "./quoted.ts";
import { readRestOfLine } from "./recover.ts";
import { END, type Scanner } from "./scanner.ts";
import { isPlain, type List, leftOut, list, type Mapping, mapping, type Pair, type Written } from "./written.ts";

const RESERVED = "*&!|>%@`,]}";

/** An alias, a quoted scalar, brackets, or the first line of a plain scalar. */
export function readInline(scanner: Scanner, parent: number, inFlow: boolean): Written {
  const { code, text, at } = scanner;
  if (code >= 0x61 && code <= 0x7a) return readPlain(scanner, inFlow);
  if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) return readQuoted(scanner, parent, inFlow);
  if (code === OPEN_BRACKET || code === OPEN_BRACE) {
    return inFlow ? readBrackets(scanner, parent) : readOuterBrackets(scanner, parent);
  }
  const alias = readAlias(scanner);
  if (alias) return alias;
  const char = text.charAt(at);
  const node = readPlain(scanner, inFlow);
  // Common readers take the last dash of `[cat, -]` for text.
  const loneIndicator =
    (char === "-" || char === "?") &&
    isWhite(codeAt(text, at + 1)) &&
    !(inFlow && node.text === "-" && isFlowMark(codeAt(text, afterSpaces(text, node.end))));
  if (node.end > at && (loneIndicator || RESERVED.includes(char))) scanner.report(needsQuotes(node));
  return node;
}

// Common readers let the lines between brackets be indented too little. Only if that leaves a bracket open
// does the indentation say where it should have been closed.
function readOuterBrackets(scanner: Scanner, parent: number): Written {
  if (scanner.strictBrackets) return readBrackets(scanner, parent);
  const rewind = scanner.checkpoint();
  const node = readBrackets(scanner, parent);
  if (!scanner.strictBrackets) return node;
  rewind();
  return readBrackets(scanner, parent);
}

/** Skips to the next token, and tells whether it is still between the brackets. */
function nextInside(scanner: Scanner, parent: number): boolean {
  scanner.skipGap();
  if (!scanner.startsLine) return true;
  return scanner.indent !== END && (!scanner.strictBrackets || scanner.indent > parent || isCloser(scanner.code));
}

function readBrackets(scanner: Scanner, parent: number): List | Mapping {
  const node = scanner.code === OPEN_BRACKET ? list(true, scanner.at) : mapping(true, scanner.at);
  const closer = node.kind === "list" ? CLOSE_BRACKET : CLOSE_BRACE;
  scanner.descend();
  node.end = ++scanner.at;
  let separated = true;
  while (nextInside(scanner, parent)) {
    const { code, at } = scanner;
    if (isCloser(code)) {
      if (code !== closer) scanner.report(wrongCloser(scanner.text, node.start, at));
      node.end = ++scanner.at;
      scanner.depth--;
      return node;
    }
    if (code === COMMA) {
      if (separated) scanner.report(extraComma(at));
      separated = true;
      node.end = ++scanner.at;
      continue;
    }
    if (!separated) scanner.report(missingComma(scanner.text, node.end, at));
    separated = false;
    node.end = readEntry(scanner, node, parent);
    if (scanner.at === at) scanner.at++;
  }
  scanner.strictBrackets = true;
  scanner.depth--;
  scanner.report(unclosedBracket(scanner.text, node));
  return node;
}

/** Adds one entry to `into`, and gives its end. */
function readEntry(scanner: Scanner, into: List | Mapping, parent: number): number {
  const start = scanner.at;
  const explicit = scanner.atIndicator(QUESTION);
  if (explicit) scanner.at++;
  const key = readFlowNode(scanner, parent, explicit || into.kind === "mapping" ? "flow-key" : "flow");
  const hasColon =
    nextInside(scanner, parent) &&
    (explicit || into.kind === "mapping" || start >= scanner.lineStart) &&
    (isPlain(key) ? isKeyColon(scanner.text, scanner.at, true) : scanner.code === COLON);
  if (into.kind === "list" && !explicit && !hasColon) {
    into.items.push(key);
    return key.end;
  }
  if (hasColon) scanner.at++;
  const pair: Pair = { start, key, node: hasColon ? readFlowNode(scanner, parent, "flow") : leftOut(key.end) };
  if (into.kind === "mapping") into.pairs.push(pair);
  else {
    const single = mapping(true, start);
    single.pairs.push(pair);
    single.end = pair.node.end;
    into.items.push(single);
  }
  return pair.node.end;
}

function readFlowNode(scanner: Scanner, parent: number, place: PlainPlace): Written {
  const before = scanner.at;
  if (!nextInside(scanner, parent)) return leftOut(before);
  let properties = readProperties(scanner, true);
  if (properties && nextInside(scanner, parent)) {
    properties = joinProperties(scanner, properties, readProperties(scanner, true));
  }
  if (!nextInside(scanner, parent) || endsEntry(scanner)) {
    return withProperties(scanner, leftOut(properties?.end ?? before), properties);
  }
  let node = readInline(scanner, parent, true);
  if (isPlain(node)) {
    if (scanner.code === OPEN_BRACE || scanner.code === OPEN_BRACKET) {
      const bracket = scanner.at;
      node = readRestOfLine(scanner, node.start, true);
      scanner.report(needsQuotes(node, bracket));
    } else continuePlain(scanner, node, scanner.strictBrackets ? parent : END, place);
  }
  return withProperties(scanner, node, properties);
}

const endsEntry = ({ code, text, at }: Scanner): boolean =>
  code === COMMA || isCloser(code) || isKeyColon(text, at, true);
