import type { Range } from "../../text/range.ts";
import type { Value } from "../../value/value.ts";
import type { ArrayNode, Node, ObjectNode } from "../document.ts";
import { at, insert, leftOut, quoted, replace, safeFix, syntaxError, unsafeFix } from "../problems.ts";
import { readBare } from "./bare.ts";
import type { Cursor } from "./cursor.ts";
import { readEntries } from "./entries.ts";
import { type KeyPart, readKey } from "./keys.ts";
import { readString } from "./strings.ts";
import { addMember, checkDepth, newTable, openDotted, type Place, placeIn, type Table } from "./tables.ts";

/** Reads `key = value` into the table; false when no key starts here. */
export function readPair(cursor: Cursor, into: Table, isInBrackets: boolean): boolean {
  const parts = readKey(cursor);
  const last = parts.pop();
  if (!last) return false;
  const table = openDotted(cursor, into, parts);
  const sign = readEquals(cursor, last);
  const node = sign && readValue(cursor, placeIn(table.place, last.key), isInBrackets);
  if (sign && !node) {
    const help = "write the value on the same line";
    cursor.guess(syntaxError("invalid", at(sign.end), `the key ${quoted(last.key)} has no value`, { help }));
  }
  addMember(cursor, table, last, node ?? leftOut((sign ?? last).end));
  return true;
}

function readEquals(cursor: Cursor, key: KeyPart): Range | undefined {
  const { char } = cursor;
  if (char !== "=" && char !== ":") {
    const hasValue = cursor.peek(/["'[{\d]|true\b|false\b/y) !== "" && cursor.offset > key.end;
    const details = hasValue ? { help: 'add "="', fix: unsafeFix(insert(key.end, " =")) } : {};
    const message = `expected "=" ${hasValue ? "" : "and a value "}after the key ${quoted(key.key)}`;
    cursor.guess(syntaxError("invalid", key, message, details));
    return hasValue ? cursor.take(0) : undefined;
  }
  const sign = cursor.take(1);
  if (char === ":") {
    const details = { help: 'write "="', fix: safeFix(replace(sign, sign.start === key.end ? " =" : "=")) };
    cursor.report(syntaxError("invalid", sign, 'TOML has "=" between a key and its value, not ":"', details));
  }
  cursor.skipSpaces();
  return sign;
}

function readValue(cursor: Cursor, place: Place, isInBrackets: boolean): Node | undefined {
  if (cursor.char === "[") return readArray(cursor, place);
  if (cursor.char === "{") return readInlineTable(cursor, place);
  return cursor.atLineEnd ? undefined : (readString(cursor) ?? readBare(cursor, isInBrackets));
}

function readArray(cursor: Cursor, place: Place): ArrayNode {
  const opener = cursor.take(1);
  checkDepth(place, opener);
  const value: Value[] = [];
  const items: Node[] = [];
  const end = readEntries(cursor, opener, "]", () => {
    const node = readValue(cursor, placeIn(place, items.length), true);
    if (!node) return false;
    value.push(node.value);
    items.push(node);
    return true;
  });
  return { kind: "array", start: opener.start, end, value, style: "flow", items };
}

function readInlineTable(cursor: Cursor, place: Place): ObjectNode {
  const opener = cursor.take(1);
  const table = newTable(place, opener, "header", "flow");
  table.node.end = readEntries(cursor, opener, "}", () => readPair(cursor, table, true));
  return table.node;
}
