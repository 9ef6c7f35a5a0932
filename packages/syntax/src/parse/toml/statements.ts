import { splitNumber } from "../bare-problems.ts";
import type { ObjectNode } from "../document.ts";
import { at, insert, note, replace, safeFix, syntaxError, unsafeFix } from "../problems.ts";
import type { Cursor } from "./cursor.ts";
import { textAfterString } from "./entries.ts";
import { readKey } from "./keys.ts";
import { coverChildren, newTable, openHeader, ROOT, type Table } from "./tables.ts";
import { readPair } from "./values.ts";

/** Reads headers and pairs, one on each line, to the end of the text. */
export function readStatements(cursor: Cursor): ObjectNode {
  const root = newTable(ROOT, { start: 0, end: cursor.text.length }, "header");
  let table = root;
  let lastStrayEnd = -1;
  for (let before = 0; ; before = cursor.offset) {
    cursor.skipBlank();
    if (cursor.char === "") break;
    const problems = cursor.problems.length;
    const { damaged } = cursor;
    cursor.damaged = false;
    if (cursor.char === "[") table = readHeader(cursor, root);
    else if (!readPair(cursor, table, false)) {
      const range = cursor.takeRestOfLine();
      cursor.guess(syntaxError("invalid", range, "expected a key or a [table] on this line"));
    }
    endLine(cursor);
    // Broken lines in a row, with no "=" in them, are the remains of one value that lost its start.
    if (cursor.damaged) {
      const isEcho = before === lastStrayEnd && !/^\s*\[\w|=/.test(cursor.text.slice(before, cursor.offset));
      if (isEcho) cursor.problems.length = problems;
      lastStrayEnd = cursor.offset;
    }
    cursor.damaged ||= damaged;
  }
  coverChildren(root.node);
  return root.node;
}

function readHeader(cursor: Cursor, root: Table): Table {
  const isList = cursor.text.startsWith("[[", cursor.offset);
  const closer = isList ? "]]" : "]";
  const opener = cursor.take(closer.length);
  cursor.skipSpaces();
  const parts = readKey(cursor);
  const written = cursor.peek(isList ? /\]\]?/y : /\]/y);
  const { end } = cursor.take(written.length);
  const last = parts.at(-1);
  if (!last)
    cursor.guess(syntaxError("invalid", { start: opener.start, end }, "expected a table's name after the bracket"));
  else if (written !== closer) {
    const offset = written ? end : last.end;
    cursor.guess(
      syntaxError("unclosed", at(offset), `the header is never closed: expected "${closer}" here`, {
        help: `close it with "${closer}"`,
        fix: cursor.atLineEnd ? unsafeFix(insert(offset, closer.slice(written.length))) : undefined,
        related: note(opener, "the header starts here"),
      }),
    );
  }
  // The keys under a header without a name go to a table that belongs nowhere.
  return openHeader(cursor, root, parts, { start: opener.start, end, isList }) ?? newTable(ROOT, opener, "header");
}

function endLine(cursor: Cursor): void {
  const end = cursor.offset;
  cursor.skipSpaces();
  if (cursor.atLineEnd || cursor.skipForeignComment()) return;
  if (cursor.peek(/[,;][ \t]*(?:[#\r\n]|$)/y) !== "") {
    const message = `a TOML line does not end with "${cursor.char}"`;
    const range = cursor.take(1);
    cursor.report(syntaxError("invalid", range, message, { help: "remove it", fix: safeFix(replace(range, "")) }));
    return;
  }
  const range = cursor.takeRestOfLine();
  if (range.start === end && /["']/.test(cursor.text.charAt(end - 1))) cursor.guess(textAfterString(range));
  else {
    const help = "each key and each header has a line of its own";
    const split = splitNumber(cursor.text, range.start + 1, false);
    cursor.guess(split ?? syntaxError("invalid", range, "expected the end of the line before this", { help }));
  }
}
