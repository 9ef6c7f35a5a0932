import type { Syntax } from "../parse/document.ts";
import { type PlainValue, plainValue, yaml11Reading } from "../parse/yaml/scalars.ts";
import { isNumeric, type Numeric } from "../value/number.ts";

/**
 * The value on one line, with quotes only where they are needed. `inFlow` is for a place inside YAML brackets.
 * The caller sees to it that the syntax can hold the value: TOML has no null, and JSON no infinity or NaN.
 */
export function writeScalar(value: PlainValue, syntax: Syntax, { inFlow = false }: { inFlow?: boolean } = {}): string {
  if (isNumeric(value)) return writeNumber(value, syntax);
  if (typeof value !== "string") return String(value);
  return syntax === "yaml" && canBePlain(value, inFlow) ? value : quote(value, syntax);
}

/** Fit for any place, also inside YAML brackets. */
export function writeKey(key: string, syntax: Syntax): string {
  if (syntax === "toml" && /^[\w-]+$/.test(key)) return key;
  if (syntax === "json5" && /^[A-Za-z_$][\w$]*$/.test(key)) return key;
  return writeScalar(key, syntax, { inFlow: true });
}

const NOT_FINITE: Partial<Record<Syntax, Readonly<Record<string, string>>>> = {
  yaml: { Infinity: ".inf", "-Infinity": "-.inf", NaN: ".nan" },
  toml: { Infinity: "inf", "-Infinity": "-inf", NaN: "nan" },
};

function writeNumber(value: Numeric, syntax: Syntax): string {
  const text = Object.is(value, -0) ? "-0.0" : String(value);
  // YAML 1.1 takes an exponent only after a point and with a sign.
  if (syntax === "yaml" && /e/i.test(text))
    return text
      .toLowerCase()
      .replace(/^(-?\d+)e/, "$1.0e")
      .replace(/e(?=\d)/, "e+");
  return NOT_FINITE[syntax]?.[text] ?? text;
}

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;
const MEANS_MORE_THAN_TEXT = /^(?:[\s,[\]{}#&*!|>'"%@`]|[-?:](?: |$)|---|\.\.\.|(?:<<|=)$)|: | #|[\s:]$/;

// Readers of YAML 1.1 disagree on what is a number or a date; this is wider than any of them.
const NUMBER_TO_SOME = /^[-+]?(?:[\d_:]*(?:\.[\d_]*)?(?:[eE][-+]?\d+)?|0[box][\da-fA-F_]+|\d{4}-\d\d?-\d\d?)$/;

function canBePlain(text: string, inFlow: boolean): boolean {
  if (MEANS_MORE_THAN_TEXT.test(text) || text.search(UNPRINTABLE) >= 0) return false;
  if (inFlow && /[,[\]{}?]|^:/.test(text)) return false;
  return plainValue(text) === text && !yaml11Reading(text) && !NUMBER_TO_SOME.test(text);
}

function quote(text: string, syntax: Syntax): string {
  const quoted = JSON.stringify(text);
  if (syntax !== "yaml" && syntax !== "toml") return quoted;
  return quoted.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
