import type { Range } from "../../text/range.ts";
import { parseNumber } from "../../value/number.ts";
import { type BareValue, meantLiteral, meantNumber, unquotedText } from "../bare-problems.ts";
import { insert, quoted, syntaxError } from "../problems.ts";
import type { Dialect, Slip, Token } from "./token.ts";

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const JSON5_NUMBER = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const JSON5_HEX = /^([+-]?)(0x[\da-f]+)$/i;
const identifierPattern = (): RegExp => /^[\p{L}\p{Nl}$_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}$\u200c\u200d]*$/u;

/** A value without quotes: a number or a literal, or else a mistake. */
export function readBareValue(token: Token, dialect: Dialect): BareValue {
  const word = token.content;
  if (word === "true" || word === "false") return { value: word === "true" };
  if (word === "null") return { value: null };
  if ((dialect === "json5" ? JSON5_NUMBER : NUMBER).test(word)) return { value: parseNumber(word) };
  if (dialect === "json5") {
    const [, sign, hex] = JSON5_HEX.exec(word) ?? [];
    if (hex) return { value: parseNumber(`${sign}${BigInt(hex)}`) };
    if (/^[+-]?(?:Infinity|NaN)$/.test(word)) return { value: Number(word) };
  } else if (/^[+-]?(?:nan|inf|infinity)$/i.test(word)) {
    const help = "write null, a string or a finite number";
    return { value: null, finding: syntaxError("literal", token, `JSON has no ${word}`, { help }), guessed: true };
  }
  return meantLiteral(word, token, ["true", "false", "null"]) ?? meantNumber(word, token) ?? unquotedText(word, token);
}

export function readBareKey(token: Token, dialect: Dialect): { key: string; slip?: Slip } {
  const word = token.content;
  if (dialect === "json5") {
    const key = word.replace(/\\u([\da-fA-F]{4})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    if (identifierPattern().test(key)) return { key };
  }
  const isHalfQuoted = word.endsWith('"');
  const key = isHalfQuoted ? word.slice(0, -1) : word;
  const range: Range = token;
  const edits = isHalfQuoted ? [insert(range.start, '"')] : [insert(range.start, '"'), insert(range.end, '"')];
  const isSure = /^[\p{L}\p{N}$@_.-]+$/u.test(key);
  const message = `the key ${quoted(key)} ${isHalfQuoted ? "lacks its opening quote" : "must be in double quotes"}`;
  const details = { help: isHalfQuoted ? "add the quote" : "add the quotes", fix: { safe: isSure, edits } };
  return { key, slip: { finding: syntaxError("unquoted-key", range, message, details), guessed: !isSure } };
}
