import type { Range } from "../../text/range.ts";
import { parseNumber } from "../../value/number.ts";
import { type BareValue, meantLiteral, meantNumber, splitNumber, unquotedText } from "../bare-problems.ts";
import type { ScalarNode } from "../document.ts";
import { syntaxError } from "../problems.ts";
import type { Cursor } from "./cursor.ts";

const WORD = /\d{4}-\d\d-\d\d \d\d:[\w:.+-]*|[\w:.+-]+/y;
const DECIMAL = /^[+-]?(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?$/;
const OTHER_BASE = /^0(?:x[\da-fA-F][\da-fA-F_]*|o[0-7][0-7_]*|b[01][01_]*)$/;
const DATE_TIME =
  /^(?:(\d{4})-(\d\d)-(\d\d)(?:[T ](?=\d)|$))?(?:(\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/i;
const TEXT_ON_LINE = /[^\r\n]*?(?=[ \t]#|[\r\n]|$)/y;
const TEXT_IN_BRACKETS = /(?:\{\w*\}|[^\r\n,\]}{]|\{(?!\w*\}))*?(?=[ \t]#|[\r\n,\]}]|$)/y;
const AFTER_VALUE = /[ \t\u00a0]*(?:[\r\n#,;\]}]|\/\/|$)|[ \t]+[\w.-]+[ \t]*=/y;

/** A number, a boolean or a date; or else a mistake. Nothing when the value is left out. */
export function readBare(cursor: Cursor, isInBrackets: boolean): ScalarNode | undefined {
  const { text, offset: start } = cursor;
  let word = cursor.peek(WORD);
  let bare = properValue(word, { start, end: start + word.length });
  AFTER_VALUE.lastIndex = start + word.length;
  const isNextItem = isInBrackets && /\s/.test(text.charAt(start + word.length));
  if (!bare || !(isNextItem || AFTER_VALUE.test(text))) {
    word = cursor.peek(isInBrackets ? TEXT_IN_BRACKETS : TEXT_ON_LINE).trimEnd();
    if (word === "") return undefined;
    bare = mistakenValue(word, { start, end: start + word.length });
  }
  const { end } = cursor.take(word.length);
  const split = bare.finding && isInBrackets && splitNumber(text, start, true);
  if (split) cursor.guess(split);
  else if (bare.finding) cursor.report(bare.finding, bare.guessed);
  return { kind: "scalar", start, end, value: bare.value, style: "plain" };
}

function properValue(word: string, range: Range): BareValue | undefined {
  if (word === "true" || word === "false") return { value: word === "true" };
  if (DECIMAL.test(word) && !/_(?!\d)/.test(word)) {
    return { value: word === "-0" ? 0 : parseNumber(word.replaceAll("_", "")) };
  }
  if (OTHER_BASE.test(word) && !/__|_$/.test(word))
    return { value: parseNumber(`${BigInt(word.replaceAll("_", ""))}`) };
  if (/^[+-]?(?:inf|nan)$/.test(word)) return { value: Number(word.replace("inf", "Infinity")) };
  return word === "" ? undefined : readDateTime(word, range);
}

/** In RFC 3339's form: with a `T`, and with the seconds that TOML 1.1 lets one leave out. */
function readDateTime(word: string, range: Range): BareValue | undefined {
  const [matched, year, month, day, hour, minute, second = "00", fraction = "", zone = ""] = DATE_TIME.exec(word) ?? [];
  if (!matched || (zone && !year) || (!hour && word.length > 10)) return undefined;
  const date = year && `${year}-${month}-${day}`;
  const time = hour && `${hour}:${minute}:${second}${fraction}${zone.toUpperCase()}`;
  const value = date && time ? `${date}T${time}` : (date ?? time ?? word);
  const isDay = !year || (Number(day) >= 1 && Number(day) <= daysIn(Number(year), Number(month)));
  const isTime = !hour || (Number(hour) < 24 && Number(minute) < 60 && Number(second) <= 60);
  const isZone = zone.length < 6 || (Number(zone.slice(1, 3)) < 24 && Number(zone.slice(4)) < 60);
  if (isDay && isTime && isZone) return { value };
  const message = `there is no such ${!isDay ? "date" : !isTime ? "time of day" : "offset from UTC"}`;
  return { value, finding: syntaxError("literal", range, message), guessed: true };
}

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

function mistakenValue(word: string, range: Range): BareValue {
  if (/^(?:null|none|nil|undefined)$/i.test(word)) {
    const finding = syntaxError("literal", range, `TOML has no ${word}`, { help: "leave the key out" });
    return { value: null, finding, guessed: true };
  }
  return meantLiteral(word, range, ["true", "false"]) ?? meantNumber(word, range) ?? unquotedText(word, range);
}
