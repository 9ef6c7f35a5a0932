import { lineEndOf } from "../../text/lines.ts";
import type { Edit, Range } from "../../text/range.ts";
import { at, insert, note, replace, syntaxError, unsafeFix } from "../problems.ts";
import type { Cursor, Frame } from "./cursor.ts";
import type { Closer, Token } from "./token.ts";

const NOUNS: Readonly<Record<Closer, string>> = { "}": "object", "]": "list" };

/**
 * Whether the container ends at the cursor: `closed` by its bracket, which is then taken, or `abandoned` without one.
 * Brackets that close nothing are reported and stepped over.
 */
export function endOfContainer(cursor: Cursor, frame: Frame): "closed" | "abandoned" | undefined {
  for (;;) {
    const { kind } = cursor.token;
    if (kind === "end" || isOutside(cursor, frame)) return abandon(cursor, frame);
    if (kind !== "}" && kind !== "]") return undefined;
    if (kind === frame.closer) {
      if (!frame.opener && cursor.surplus[kind] >= 0) return "abandoned";
      if (!isOneTooMany(cursor, frame)) {
        if (!frame.opener) cursor.surplus[kind]++;
        cursor.take();
        return "closed";
      }
    } else if (cursor.surplus[kind] >= 0 && isOpen(frame.parent, kind)) return abandon(cursor, frame);
    else if (cursor.surplus[frame.closer] > 0) return closeWithWrongBracket(cursor, frame, kind);
    skipStray(cursor, kind);
  }
}

function isOpen(frame: Frame | undefined, closer: Closer): boolean {
  return frame !== undefined && (frame.closer === closer || isOpen(frame.parent, closer));
}

/** The token can only belong to an outer container, and there are closing brackets missing to explain that. */
function isOutside(cursor: Cursor, { opener, parent, closer }: Frame): boolean {
  const { token } = cursor;
  if (!opener || !parent) return false;
  const isCloser = token.kind === "}" || token.kind === "]";
  const isMisplaced =
    closer === "]" ? parent.closer === "}" && cursor.atKey : parent.closer === "]" && token.kind === "{";
  const isDedented =
    cursor.options.byIndent === true &&
    token.startsLine &&
    (isCloser ? token.indent < opener.indent : token.indent <= opener.indent && token.indent > 0);
  const isEmpty = token.kind === "," && cursor.previous === opener;
  return (isMisplaced || isDedented || isEmpty) && cursor.surplus[closer] > 0;
}

function isOneTooMany(cursor: Cursor, { opener, parent, closer }: Frame): boolean {
  const { token, next } = cursor;
  const endsTooSoon = !parent && (next.kind === "," || next.kind === "string");
  const isTooDeep = cursor.options.byIndent === true && opener !== undefined && token.indent > opener.indent;
  return opener !== undefined && (endsTooSoon || isTooDeep) && cursor.surplus[closer] < 0;
}

function abandon(cursor: Cursor, { opener, closer }: Frame): "abandoned" {
  if (!opener) return "abandoned";
  const { token } = cursor;
  const place = token.kind === "end" ? at(cursor.offset) : token;
  const before = token.kind === "end" ? "the end" : "this";
  // One bracket does not mend a text that was cut short.
  const isCutShort = token.kind === "end" && cursor.surplus["}"] + cursor.surplus["]"] > 1;
  const message = `the ${NOUNS[closer]} is never closed: expected "${closer}" before ${before}`;
  // An unclosed comment has swallowed the bracket, and is reported already.
  const isSwallowed =
    token.kind === "end" && cursor.problems.at(-1)?.range.start === cursor.text.indexOf("/*", cursor.offset);
  if (isSwallowed) cursor.damaged = true;
  else {
    cursor.guess(
      syntaxError("unclosed", place, message, {
        help: isCutShort ? "the text seems to be cut short" : `add "${closer}"`,
        fix: isCutShort ? undefined : unsafeFix(closingEdit(cursor, opener, closer)),
        related: note(opener, `the ${NOUNS[closer]} starts here`),
      }),
    );
  }
  cursor.unbalanced = true;
  cursor.surplus[closer]--;
  return "abandoned";
}

function closingEdit({ text, previous, token }: Cursor, opener: Token, closer: Closer): Edit {
  const last = previous ?? opener;
  if (token.kind === ",") return insert(token.start, closer);
  const lineStart = Math.max(text.lastIndexOf("\n", opener.start), text.lastIndexOf("\r", opener.start)) + 1;
  const isMultiline = /[\r\n]/.test(text.slice(opener.start, last.start));
  const margin = isMultiline ? lineEndOf(text) + (/^[ \t]*/.exec(text.slice(lineStart, opener.start))?.[0] ?? "") : "";
  if (last.kind === ",") return insert(last.start, margin + closer);
  return insert(last.end, margin + closer + (["end", "}", "]"].includes(token.kind) ? "" : ","));
}

function closeWithWrongBracket(cursor: Cursor, { opener, closer }: Frame, found: Closer): "closed" {
  const { token } = cursor;
  cursor.guess(
    syntaxError("unclosed", token, `expected "${closer}" to close the ${NOUNS[closer]}, but found "${found}"`, {
      help: `write "${closer}"`,
      fix: unsafeFix(replace(token, closer)),
      related: opener && note(opener, `the ${NOUNS[closer]} starts here`),
    }),
  );
  cursor.unbalanced = true;
  cursor.surplus[found]++;
  cursor.surplus[closer]--;
  cursor.skip();
  return "closed";
}

function skipStray(cursor: Cursor, found: Closer): void {
  const { token } = cursor;
  const details = { help: "remove it, or add the bracket that it should close", fix: unsafeFix(replace(token, "")) };
  cursor.guess(syntaxError("invalid", token, `this "${found}" closes nothing`, details));
  cursor.unbalanced = true;
  cursor.surplus[found]++;
  cursor.skip();
}

/** Reports the opening bracket that is missing before `place`. */
export function missingOpener(cursor: Cursor, place: Range, closer: Closer): void {
  const opener = closer === "}" ? "{" : "[";
  const isClosed = cursor.surplus[closer] < 0;
  const message = isClosed
    ? `expected "${opener}" to open the ${NOUNS[closer]} that starts here`
    : 'a key and its value must be inside "{" and "}"';
  const details = isClosed ? { help: `add "${opener}"`, fix: unsafeFix(insert(place.start, opener)) } : {};
  cursor.guess(syntaxError("invalid", place, message, details));
  cursor.unbalanced = true;
}
