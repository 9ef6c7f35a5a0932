import type { Edit, Range } from "../../text/range.ts";
import { splitNumber } from "../bare-problems.ts";
import type { Finding } from "../finding.ts";
import { at, insert, note, replace, safeFix, syntaxError, unsafeFix } from "../problems.ts";
import type { Cursor } from "./cursor.ts";

type Closer = "]" | "}";

const NOUNS: Readonly<Record<Closer, string>> = { "]": "list", "}": "inline table" };
const PAIR = /(?:[\w.-]+|"[^"\r\n]*")[ \t]*=/y;
const HEADER = /\[\[?(?!(?:true|false|inf|nan)\])[A-Za-z_][^\r\n,\]]*\]\]?[ \t]*(?:[#\r\n]|$)/y;
const WITHOUT_OPENING_BRACE = /[\w.-]+[ \t]*=(?:"[^"\r\n]*"|'[^'\r\n]*'|[^{}"'#\r\n]){1,500}\}/y;
const STRAY_TEXT = /.[^\r\n,\]}]*/sy;

/** Reads what is in brackets, and returns where that ends. `readEntry` says whether an entry started at the cursor. */
export function readEntries(cursor: Cursor, opener: Range, closer: Closer, readEntry: () => boolean): number {
  let needsComma = false;
  for (;;) {
    const last = cursor.offset;
    const counts = { comments: cursor.comments.length, problems: cursor.problems.length };
    const isNewLine = cursor.skipBlank();
    const { char } = cursor;
    if (char === closer) return cursor.take(1).end;
    if (closer === "]" && skipStrayBrace(cursor)) {
      needsComma = true;
      continue;
    }
    if (char === "" || (isNewLine && startsStatement(cursor, opener, closer, needsComma))) {
      // What was skipped belongs to the statement's end, and is read again there.
      cursor.offset = last;
      cursor.comments.length = counts.comments;
      cursor.problems.length = counts.problems;
      return abandon(cursor, opener, closer, at(last), insert(last, closer));
    }
    if (char === "]" || char === "}") {
      const found = cursor.take(1);
      return abandon(cursor, opener, closer, found, replace(found, closer));
    }
    if (char === ",") {
      const comma = cursor.take(1);
      const details = { help: "remove it", fix: safeFix(replace(comma, "")) };
      if (!needsComma) cursor.report(syntaxError("invalid", comma, "one comma too many", details));
      needsComma = false;
      continue;
    }
    if (needsComma) missingComma(cursor, last, isNewLine);
    if (!readEntry()) {
      const message = `expected ${closer === "]" ? "a value" : "a key"} or "${closer}"`;
      cursor.guess(syntaxError("invalid", cursor.take(cursor.peek(STRAY_TEXT).length), message));
    }
    needsComma = true;
  }
}

/** In a list: an inline table without its `{`, or with one `}` too many. */
function skipStrayBrace(cursor: Cursor): boolean {
  const { text, offset, char } = cursor;
  const isExtra = char === "}" && text[offset - 1] === "}" && cursor.peek(/\}\s*[,\]]/y) !== "";
  const stray = isExtra ? char : cursor.peek(WITHOUT_OPENING_BRACE);
  if (stray === "") return false;
  const { start, end } = cursor.take(stray.length);
  const [message, help, edit] = isExtra
    ? ['this "}" closes nothing', "remove it", replace({ start, end }, "")]
    : ['expected "{" to open the inline table that starts here', 'add "{"', insert(start, "{ ")];
  cursor.guess(syntaxError("invalid", { start, end: start + 1 }, message, { help, fix: unsafeFix(edit) }));
  return true;
}

/** The line at the cursor is no entry, but the table's next pair or header. */
function startsStatement(cursor: Cursor, opener: Range, closer: Closer, lacksComma: boolean): boolean {
  if (cursor.peek(HEADER) !== "") return true;
  if (closer === "]") return cursor.peek(PAIR) !== "";
  const { text, offset, char } = cursor;
  return char === "]" || (lacksComma && char !== "," && indentAt(text, offset) <= indentAt(text, opener.start));
}

function indentAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return end - start;
}

function abandon(cursor: Cursor, opener: Range, closer: Closer, place: Range, edit: Edit): number {
  cursor.guess(
    syntaxError("unclosed", place, `the ${NOUNS[closer]} is never closed: expected "${closer}" here`, {
      help: `close it with "${closer}"`,
      fix: unsafeFix(edit),
      related: note(opener, `the ${NOUNS[closer]} starts here`),
    }),
  );
  return cursor.offset;
}

function missingComma(cursor: Cursor, after: number, isNewLine: boolean): void {
  const range = { start: cursor.offset, end: cursor.offset + 1 };
  if (after === cursor.offset && /["']/.test(cursor.text.charAt(after - 1))) {
    cursor.guess(textAfterString(range));
    return;
  }
  if (splitNumber(cursor.text, cursor.offset, true)) return;
  cursor.report(
    syntaxError("missing-comma", range, "a comma is missing before this", {
      help: "add a comma",
      fix: safeFix(insert(after, ",")),
      related: isNewLine ? note(at(after), "the comma belongs here") : undefined,
    }),
  );
}

export function textAfterString(range: Range): Finding {
  const help = "a quote may be missing before this, or one inside the string may need a backslash";
  return syntaxError("invalid", range, "unexpected text right after the end of a string", { help });
}
