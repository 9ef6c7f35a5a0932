import { type Numeric, parseNumber } from "../../value/number.ts";

export type PlainValue = null | boolean | string | Numeric;

const WORDS = new Map<string, PlainValue>([
  ["", null],
  ["~", null],
  ["null", null],
  ["Null", null],
  ["NULL", null],
  ["true", true],
  ["True", true],
  ["TRUE", true],
  ["false", false],
  ["False", false],
  ["FALSE", false],
]);

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const OTHER_NUMBER = /^(?:0x[\da-fA-F]+|0o[0-7]+|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

/** What a scalar without quotes means in the core schema of YAML 1.2. */
export function plainValue(text: string): PlainValue {
  const first = text.charCodeAt(0);
  if (first >= 0x2b && first <= 0x39) return numberValue(text) ?? text;
  if (text.length > 5) return text;
  const word = WORDS.get(text);
  return word === undefined ? text : word;
}

function numberValue(text: string): Numeric | undefined {
  if (DECIMAL.test(text)) return parseNumber(text);
  if (!OTHER_NUMBER.test(text)) return undefined;
  if (text[0] === "0") return parseNumber(BigInt(text).toString());
  if (/nan/i.test(text)) return Number.NaN;
  return text[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
}

export type Yaml11Reading =
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "octal" | "sexagesimal" | "number"; readonly value: Numeric }
  | { readonly kind: "timestamp"; readonly value: string };

const TIMESTAMP =
  /^\d{4}-(?:\d\d-\d\d|\d\d?-\d\d?(?:[Tt]|[ \t]+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::\d\d)?))?)$/;

/**
 * The boolean, number or date that a YAML 1.1 reader makes of a plain scalar, where 1.2 gives something else:
 * `no` is false, `0755` is 493, `22:22` is 1342 and `1_000` is 1000. Only some of those readers know `y` and `n`.
 */
export function yaml11Reading(text: string): Yaml11Reading | undefined {
  if (/^(?:y|Y|yes|Yes|YES|on|On|ON)$/.test(text)) return { kind: "boolean", value: true };
  if (/^(?:n|N|no|No|NO|off|Off|OFF)$/.test(text)) return { kind: "boolean", value: false };
  if (!/^[-+]?\.?\d/.test(text)) return undefined;
  if (TIMESTAMP.test(text)) return { kind: "timestamp", value: text };
  const reading = number11(text);
  const modern = plainValue(text);
  return reading && (typeof modern === "string" || String(modern) !== String(reading.value)) ? reading : undefined;
}

function number11(text: string): Yaml11Reading | undefined {
  const sign = text[0] === "-" ? "-" : "";
  const written = text.replace(/^[-+]/, "");
  const digits = written.replaceAll("_", "");
  const signed = (magnitude: bigint | string): Numeric => parseNumber(`${sign}${magnitude}`);
  if (/^0[0-7_]+$/.test(written)) return { kind: "octal", value: signed(BigInt(`0o${digits}`)) };
  if (/^0(?:b[01]+|x[\da-fA-F]+)$/.test(digits)) return { kind: "number", value: signed(BigInt(digits)) };
  if (/^(?:[1-9]\d*(?::[0-5]?\d)+|\d+(?::[0-5]?\d)+\.\d*)$/.test(digits)) {
    const [whole = "", fraction = ""] = digits.split(".");
    const total = whole.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n);
    return { kind: "sexagesimal", value: signed(`${total}.${fraction}`) };
  }
  return DECIMAL.test(digits) ? { kind: "number", value: signed(digits) } : undefined;
}
