import { dashInKey, misaligned } from "./alignment.ts";
import { readBlockScalar } from "./block-scalar.ts";
import { COLON, DASH, GREATER, looksLikeEntry, PIPE, QUESTION } from "./characters.ts";
import { readInline } from "./flow.ts";
import { itemAmongKeys, missingColon, missingDash, sameLineBlock, tabAfterDash } from "./layout-mistakes.ts";
import { foldedItem } from "./lost-text.ts";
import { needsQuotes, textAfterValue } from "./mistakes.ts";
import { continuePlain } from "./plain.ts";
import { joinProperties, readProperties, withProperties } from "./properties.ts";
import { readRestOfLine, readTabsAsSpaces } from "./recover.ts";
import { END, type Place, type Scanner } from "./scanner.ts";
import {
  isPlain,
  type List,
  leftOut,
  list,
  type Mapping,
  mapping,
  outerStart,
  type Pair,
  type Properties,
  scalar,
  type Written,
} from "./written.ts";

/** The node that follows, as far as it is indented by more than `parent`. Stops at the next line's content. */
export function readBlockNode(scanner: Scanner, parent: number, place: Place): Written {
  const { fold, lineStart, at, references } = scanner;
  const node = readWhole(scanner, parent, place);
  return fold && !scanner.damaged && scanner.references === references
    ? fold(node, lineStart, at, parent, place)
    : node;
}

function readWhole(scanner: Scanner, parent: number, place: Place): Written {
  const before = scanner.at;
  let outer: Properties | undefined;
  for (;;) {
    scanner.skipGap();
    const { startsLine, at: start } = scanner;
    if (startsLine) {
      if (scanner.tabbed && (scanner.indent <= parent || looksLikeEntry(scanner.text, start)))
        readTabsAsSpaces(scanner);
      const listAtKey = scanner.indent === parent && parent !== END && place !== "item" && scanner.atIndicator(DASH);
      if (scanner.indent <= parent && !listAtKey) return withProperties(scanner, leftOut(outer?.end ?? before), outer);
    }
    const column = startsLine ? scanner.indent : scanner.indent + start - scanner.contentStart;
    const mayNest = startsLine || place !== "value";
    if (scanner.atIndicator(DASH) || scanner.atIndicator(QUESTION) || scanner.atIndicator(COLON)) {
      if (!mayNest) return skipLine(scanner, sameLineBlock, start);
      if (!startsLine) refuseTab(scanner, before, start);
      const isList = scanner.code === DASH;
      return withProperties(
        scanner,
        isList ? readList(scanner, column, parent, place) : readMapping(scanner, column, parent),
        outer,
      );
    }
    const inner = readProperties(scanner, false);
    if (inner && scanner.atLineEnd) {
      outer = joinProperties(scanner, outer, inner);
      continue;
    }
    if (scanner.code === PIPE || scanner.code === GREATER) {
      const node = withProperties(scanner, readBlockScalar(scanner, parent), joinProperties(scanner, outer, inner));
      scanner.skipGap();
      return node;
    }
    const node = withProperties(scanner, readInline(scanner, parent, false), inner);
    if (mayNest && atColonAfter(scanner, node)) {
      if (!startsLine) refuseTab(scanner, before, start);
      return withProperties(scanner, readMapping(scanner, column, parent, node), outer);
    }
    return withProperties(scanner, finishValue(scanner, node, parent, mayNest ? column : undefined), outer);
  }
}

function refuseTab(scanner: Scanner, start: number, end: number): void {
  for (let at = start; at < end; at++) if (scanner.text[at] === "\t") scanner.report(tabAfterDash({ start, end }));
}

function atColonAfter(scanner: Scanner, key: Written): boolean {
  if (key.start < scanner.lineStart) return false;
  scanner.skipSpaces();
  return scanner.atIndicator(COLON);
}

function skipLine(scanner: Scanner, mistake: typeof sameLineBlock, start: number): Written {
  const rest = readRestOfLine(scanner, start);
  scanner.report(mistake(rest));
  scanner.skipGap();
  return rest;
}

/** The rest of a scalar, alias or brackets. `column` is set if a mapping could have started where it does. */
function finishValue(scanner: Scanner, node: Written, parent: number, column: number | undefined): Written {
  // Brackets that were left open have already taken the scanner to the next line.
  if (scanner.startsLine && scanner.at > node.start) return node;
  scanner.skipSpaces();
  if (!scanner.atLineEnd) {
    const { at, text } = scanner;
    return skipLine(
      scanner,
      (rest) => (isPlain(node) ? needsQuotes(rest, at) : textAfterValue(text, node, rest, at)),
      node.start,
    );
  }
  if (!isPlain(node)) {
    scanner.skipGap();
    return node;
  }
  const rewind = column === undefined ? undefined : scanner.checkpoint();
  const firstLine = node.text;
  continuePlain(scanner, node, parent, "block");
  const folded = node.text === firstLine ? undefined : foldedItem(scanner.text, node, firstLine);
  if (folded) scanner.warn(folded);
  scanner.skipGap();
  if (!rewind || column === undefined || scanner.indent < column || !looksLikeEntry(scanner.text, scanner.at))
    return node;
  // Keys follow, so this was meant for the first key of their mapping.
  rewind();
  const key = withProperties(
    scanner,
    scalar("plain", node.start, node.start + firstLine.length, firstLine),
    node.properties,
  );
  return readMapping(scanner, column, parent, key);
}

function readList(scanner: Scanner, column: number, parent: number, place: Place): List {
  const node = list(false, scanner.at);
  const lowest = place === "item" || parent === END ? parent + 1 : parent;
  scanner.descend();
  for (let indent = column; ; ) {
    const item = scanner.atIndicator(DASH) ? readItem(scanner, node, indent) : readWithoutDash(scanner, node, indent);
    node.end = item.end;

    if (scanner.tabbed) readTabsAsSpaces(scanner);
    indent = scanner.indent;
    const atDash = scanner.atIndicator(DASH);
    if (atDash ? indent < lowest : indent < column || indent <= parent) break;
    if (indent !== column) misaligned(scanner, node, column);
    else if (atDash) scanner.linedUp();
    if (!atDash) scanner.report(missingDash(scanner));
  }
  scanner.depth--;
  return node;
}

function readItem(scanner: Scanner, into: List, indent: number): Written {
  into.dashes.push(scanner.at++);
  const item = readBlockNode(scanner, indent, "item");
  into.items.push(item);
  return item;
}

/** Takes a line that has no dash for one more key of the item above it. */
function readWithoutDash(scanner: Scanner, into: List, indent: number): Written {
  const last = into.items.pop();
  const whole = last?.kind === "mapping" && !last.flow ? (last.folded?.unfold() ?? last) : undefined;
  const item = whole?.kind === "mapping" ? whole : mapping(false, scanner.at);
  if (last && !whole) into.items.push(last);
  into.items.push(item);
  const pair = readPair(scanner, indent);
  item.pairs.push(pair);
  item.end = pair.node.end;
  return item;
}

function readMapping(scanner: Scanner, column: number, parent: number, firstKey?: Written): Mapping {
  const node = mapping(false, firstKey ? outerStart(firstKey) : scanner.at);
  scanner.descend();
  for (let pair = firstKey ? readValue(scanner, firstKey, column) : readPair(scanner, column); ; ) {
    node.pairs.push(pair);
    node.end = pair.node.end;
    if (!atNextKey(scanner, node, column, parent)) break;
    pair = readPair(scanner, scanner.indent);
  }
  scanner.depth--;
  return node;
}

function atNextKey(scanner: Scanner, node: Mapping, column: number, parent: number): boolean {
  for (;;) {
    if (scanner.tabbed) readTabsAsSpaces(scanner);
    const { indent } = scanner;
    if (indent <= parent) return false;
    if (!scanner.atIndicator(DASH)) break;
    if (indent < column && parent !== END) return false;
    scanner.report(dashInKey(node) ?? itemAmongKeys(scanner.at));
    readList(scanner, indent, indent, "value");
  }
  if (scanner.indent !== column) misaligned(scanner, node, column);
  else scanner.linedUp();
  return true;
}

function readPair(scanner: Scanner, indent: number): Pair {
  const start = scanner.at;
  if (scanner.atIndicator(QUESTION)) {
    scanner.at++;
    const key = readBlockNode(scanner, indent, "explicit");
    if (scanner.indent !== indent || !scanner.atIndicator(COLON)) return { start, key, node: leftOut(key.end) };
    scanner.at++;
    return { start, key, node: readBlockNode(scanner, indent, "explicit") };
  }
  const properties = readProperties(scanner, false);
  const key = scanner.atLineEnd ? leftOut(scanner.at) : readInline(scanner, indent, false);
  return readValue(scanner, withProperties(scanner, key, properties), indent);
}

function readValue(scanner: Scanner, key: Written, indent: number): Pair {
  const start = outerStart(key);
  if (atColonAfter(scanner, key)) {
    scanner.at++;
    return { start, key, node: readBlockNode(scanner, indent, "value") };
  }
  const line = scanner.startsLine && scanner.at > start ? key : readRestOfLine(scanner, start);
  scanner.report(missingColon(scanner.text.slice(start, line.end), start));
  const name = isPlain(key) ? /^[^\s:=]*/.exec(key.text)?.[0] : undefined;
  const meant = name ? scalar("plain", key.start, key.start + name.length, name) : key;
  return { start, key: meant, node: readBlockNode(scanner, indent, "value") };
}
