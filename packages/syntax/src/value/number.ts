/** `digits × 10^exponent`, where `digits` has no leading or trailing zero and is empty for zero. */
interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: bigint;
}

/** A decimal that no double stands for, such as 9007199254740993 or 1e400. Made by `parseNumber`. */
export class ExactNumber {
  /** @param text the number in JSON's notation */
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** A plain `number` stands for the shortest decimal that rounds to it: 0.1 is exactly one tenth. */
export type Numeric = number | ExactNumber;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || value instanceof ExactNumber;
}

const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?$/;
const DIGITS_A_DOUBLE_KEEPS = 15;

/** Reads a decimal literal; a leading `+`, leading zeros and a bare point at either end are allowed. */
export function parseNumber(text: string): Numeric {
  const double = Number(text);
  if (text.length <= DIGITS_A_DOUBLE_KEEPS && !/[eE]/.test(text)) return double;
  if (Number.isFinite(double) && compareDecimals(toDecimal(text), toDecimal(String(double))) === 0) return double;
  const [, sign, whole = "", fraction, exponent] = DECIMAL.exec(text) ?? [];
  const start = `${sign === "-" ? "-" : ""}${whole.replace(/^0+/, "") || "0"}`;
  return new ExactNumber(`${start}${fraction ? `.${fraction}` : ""}${exponent ? `e${exponent}` : ""}`);
}

function toDecimal(text: string): Decimal {
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  const all = (whole + fraction).replace(/^0+/, "");
  let end = all.length;
  while (all[end - 1] === "0") end--;
  if (end === 0) return { negative: false, digits: "", exponent: 0n };
  const shift = BigInt(all.length - end - fraction.length);
  return { negative: sign === "-", digits: all.slice(0, end), exponent: BigInt(exponent) + shift };
}

const signOf = ({ negative, digits }: Decimal): number => (digits === "" ? 0 : negative ? -1 : 1);

// Never expands the exponent, so 1e999999999 costs no more than 1.
function compareDecimals(a: Decimal, b: Decimal): number {
  const sign = signOf(a);
  if (sign !== signOf(b)) return sign - signOf(b);
  const magnitude = a.exponent + BigInt(a.digits.length) - (b.exponent + BigInt(b.digits.length));
  if (magnitude !== 0n) return magnitude > 0n ? sign : -sign;
  if (a.digits === b.digits) return 0;
  return a.digits > b.digits ? sign : -sign;
}

const isInfiniteOrNaN = (value: Numeric): value is number => typeof value === "number" && !Number.isFinite(value);

/** Negative, zero or positive; NaN when either is NaN, so that every comparison with it is false. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  if (isInfiniteOrNaN(a)) return a;
  if (isInfiniteOrNaN(b)) return -b;
  return compareDecimals(toDecimal(String(a)), toDecimal(String(b)));
}

export function isInteger(value: Numeric): boolean {
  return typeof value === "number" ? Number.isInteger(value) : toDecimal(value.text).exponent >= 0n;
}

export function isMultipleOf(value: Numeric, step: Numeric): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return Number(value) % Number(step) === 0;
  if (isInfiniteOrNaN(value) || isInfiniteOrNaN(step)) return false;
  const dividend = toDecimal(String(value));
  const divisor = toDecimal(String(step));
  if (dividend.digits === "") return true;
  const shift = dividend.exponent - divisor.exponent;
  if (divisor.digits === "" || shift < 0n) return false;
  // Tens only supply the divisor's twos and fives, and it has fewer than four of those per digit.
  const useful = BigInt(4 * divisor.digits.length);
  return (BigInt(dividend.digits) * 10n ** (shift < useful ? shift : useful)) % BigInt(divisor.digits) === 0n;
}

/** One spelling for each number: equal numbers give equal text. */
export function canonicalNumber(value: Numeric): string {
  if (typeof value === "number") return String(value);
  const { negative, digits, exponent } = toDecimal(value.text);
  return `${negative ? "-" : ""}${digits}E${exponent}`;
}
