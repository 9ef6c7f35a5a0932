import type { Range } from "../text/range.ts";
import { parseNumber } from "../value/number.ts";
import type { ScalarNode } from "./document.ts";
import type { Finding } from "./finding.ts";
import { insert, replace, syntaxError, unsafeFix } from "./problems.ts";

/** What a value without quotes stands for, or was meant to. */
export interface BareValue {
  readonly value: ScalarNode["value"];
  readonly finding?: Finding;
  readonly guessed?: boolean;
}

type Literal = "true" | "false" | "null";

const SPELLINGS: Readonly<Record<Literal, { sure: RegExp; likely: RegExp }>> = {
  true: { sure: /^true$/i, likely: /^(?:tru|ture|treu|tue|truee)$/i },
  false: { sure: /^false$/i, likely: /^(?:fals|flase|fasle|fales|falsee)$/i },
  null: { sure: /^(?:[nN]ull|NULL|None|nil)$/, likely: /^(?:nul|nulll|nill|undefined)$/i },
};

/** `True`, `None`, `flase`. */
export function meantLiteral(word: string, range: Range, literals: readonly Literal[]): BareValue | undefined {
  const meant = literals.find((each) => SPELLINGS[each].sure.test(word) || SPELLINGS[each].likely.test(word));
  if (!meant) return undefined;
  const safe = SPELLINGS[meant].sure.test(word);
  const message = safe ? `${word} must be written ${meant}` : `${word} is not a value; did you mean ${meant}?`;
  const finding = syntaxError("literal", range, message, {
    help: `write ${meant}`,
    fix: { safe, edits: [replace(range, meant)] },
  });
  return { value: JSON.parse(meant), finding, guessed: !safe };
}

const OTHER_BASE = /^([+-]?)(0x[\da-f]{1,64}|0o[0-7]{1,64}|0b[01]{1,256})$/i;
const LOOSE_DECIMAL = /^([+-]?)(?=\.?\d)([\d_]*)(?:\.([\d_]*))?([eE][+-]?\d+)?$/;
const BASE_NAMES: Readonly<Record<string, string>> = { x: "hexadecimal", o: "octal", b: "binary" };

/** `0xFF`, `007`, `+1`, `.5`, `1_000`. */
export function meantNumber(word: string, range: Range): BareValue | undefined {
  const mend = (message: string, meant: string, safe: boolean, more = ""): BareValue => {
    const help = `write ${meant.length > 30 ? "it as a plain decimal" : meant}${more}`;
    const finding = syntaxError("number", range, message, { help, fix: { safe, edits: [replace(range, meant)] } });
    return { value: parseNumber(meant), finding, guessed: !safe };
  };
  const minus = word.startsWith("-") ? "-" : "";
  const based = OTHER_BASE.exec(word)?.[2];
  if (based) {
    const base = BASE_NAMES[based.charAt(1).toLowerCase()];
    return mend(`this ${base} number must be written in decimal`, `${minus}${BigInt(based)}`, true);
  }
  const [matched, sign, whole = "", fraction, exponent = ""] = LOOSE_DECIMAL.exec(word) ?? [];
  if (!matched) {
    if (!/^[+-]*(?:[\d.]*\d\.?[eE][+-]*|\.?)$/.test(word)) return undefined;
    return { value: null, finding: syntaxError("number", range, "this number is incomplete"), guessed: true };
  }
  const digits = whole.replaceAll("_", "").replace(/^0+/, "") || "0";
  const point = fraction === undefined ? "" : `.${fraction.replaceAll("_", "") || "0"}`;
  const meant = `${minus}${digits}${point}${exponent}`;
  if (/^0_?\d/.test(whole)) {
    // 0755 may be octal, and 01234 a postal code.
    const safe = point !== "" || (digits.length === 1 && whole.length <= 3);
    return mend("a number cannot start with a zero", meant, safe, safe ? "" : ", or put it in quotes if it is a code");
  }
  if (whole === "" || fraction === "") return mend("a decimal point needs a digit on each side", meant, true);
  if (word.includes("_")) return mend('"_" is not allowed at this place in a number', meant, true);
  if (sign !== "+") return undefined;
  const mayBePhone = /^\+\d{7,15}$/.test(word);
  const more = mayBePhone ? ", or put it in quotes if it is a phone number" : "";
  return mend('a number cannot start with "+"', meant, !mayBePhone, more);
}

/**
 * For the digits at `start` that go on with the number before them: `1,000`, `1 000`, `0,5`.
 * @param mayBeItem a number of its own could stand there, so that only a leading zero gives it away
 */
export function splitNumber(text: string, start: number, mayBeItem: boolean): Finding | undefined {
  const pattern = mayBeItem ? /^\d[, ](0\d\d)(?!\w)/ : /^\d,(\d+)(?!\w)/;
  const digits = start < 2 ? undefined : pattern.exec(text.slice(start - 2, start + 40))?.[1];
  if (!digits) return undefined;
  const separator = { start: start - 1, end: start };
  const isGroup = digits.length === 3 && !/(?:^|\D)0$/.test(text.slice(Math.max(0, start - 3), start - 1));
  return syntaxError("number", separator, `a number cannot hold a ${text[start - 1] === "," ? "comma" : "space"}`, {
    help: isGroup ? "write the digits without a separator" : 'write "." for the decimal point',
    fix: unsafeFix(replace(separator, isGroup ? "" : ".")),
  });
}

/** The text is not repeated in the message, since it may be a secret. */
export function unquotedText(word: string, range: Range): BareValue {
  const isHalfQuoted = word.endsWith('"');
  const value = isHalfQuoted ? word.slice(0, -1) : word;
  const written = JSON.stringify(value);
  const quotes = [insert(range.start, '"'), ...(isHalfQuoted ? [] : [insert(range.end, '"')])];
  const fix = written === `"${value}"` ? unsafeFix(...quotes) : unsafeFix(replace(range, written));
  const message = isHalfQuoted ? "this string lacks its opening quote" : "text must be in quotes";
  const help = isHalfQuoted ? "add the quote" : "put it in double quotes";
  return { value, finding: syntaxError("quotes", range, message, { help, fix }), guessed: true };
}
