import { splitNumber } from "../bare-problems.ts";
import { at, insert, note, replace, safeFix, syntaxError } from "../problems.ts";
import { endOfContainer } from "./brackets.ts";
import type { Cursor, Frame } from "./cursor.ts";
import type { Token } from "./token.ts";

/** Reads a container's entries and the commas between them, up to its end, which it returns. */
export function readEntries(cursor: Cursor, frame: Frame, readEntry: () => void): number {
  let needsComma = false;
  let comma: Token | undefined;
  for (;;) {
    const ending = endOfContainer(cursor, frame);
    if (ending === "closed" && comma) trailingComma(cursor, comma);
    // An unclosed container reaches up to what follows, so that a cursor in the gap is still inside it.
    if (ending) return ending === "closed" ? cursor.offset : cursor.token.start;
    const { token, next } = cursor;
    if (token.kind === ":") {
      cursor.guess(syntaxError("invalid", token, `unexpected "${cursor.text.slice(token.start, token.end)}"`));
      cursor.skip();
    } else if (token.kind !== ",") {
      if (needsComma) missingComma(cursor, frame);
      readEntry();
      needsComma = true;
      comma = undefined;
    } else if (needsComma && !(token.slip && next.kind === frame.closer)) {
      comma = cursor.take();
      needsComma = false;
    } else skipExtraCommas(cursor);
  }
}

function trailingComma(cursor: Cursor, comma: Token): void {
  if (cursor.options.dialect !== "json") return;
  const details = { help: "remove the comma", fix: safeFix(replace(comma, "")) };
  cursor.problems.push(
    syntaxError("trailing-comma", comma, "JSON does not allow a comma after the last item", details),
  );
}

function missingComma(cursor: Cursor, frame: Frame): void {
  const { token, offset } = cursor;
  const isEntry = frame.closer === "]" ? token.kind !== "word" || /^(?:\w|-\S)/.test(token.content) : cursor.atKey;
  if (!isEntry && !(token.startsLine && token.kind === "string")) {
    const isHalfTyped = token.startsLine && token.kind === "word" && frame.closer === "}";
    if (!isHalfTyped) cursor.guess(syntaxError("invalid", token, `expected "," or "${frame.closer}" before this`));
    return;
  }
  // What follows may be a key that is still being typed, which has an error of its own.
  if (!isEntry || (frame.closer === "]" && splitNumber(cursor.text, token.start, true))) return;
  cursor.report(
    syntaxError("missing-comma", token, `a comma is missing before this ${frame.closer === "}" ? "key" : "item"}`, {
      help: "add a comma",
      fix: safeFix(insert(offset, ",")),
      related: token.startsLine ? note(at(offset), "the comma belongs here") : undefined,
    }),
  );
}

function skipExtraCommas(cursor: Cursor): void {
  const { start } = cursor.token;
  while (cursor.next.kind === "," && cursor.next.start === cursor.token.end) cursor.skip();
  const range = { start, end: cursor.token.end };
  const message = cursor.token.slip ? `unexpected "${cursor.text.charAt(cursor.token.start)}"` : "one comma too many";
  cursor.report(syntaxError("invalid", range, message, { help: "remove it", fix: safeFix(replace(range, "")) }));
  cursor.skip();
}
