import { type Numeric, parseNumber } from "@schemafit/syntax";

/** `units / 10^scale` */
interface Scaled {
  readonly units: bigint;
  readonly scale: number;
}

/** Beyond this, exact digits would cost more than they tell, and doubles take over. */
const LARGEST_EXPONENT = 400;

function scaled(number: Numeric): Scaled | undefined {
  const [, whole, fraction = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(`${number}`) ?? [];
  if (whole === undefined || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
  const scale = fraction.length - Number(exponent);
  return { units: BigInt(whole + fraction) * 10n ** BigInt(Math.max(-scale, 0)), scale: Math.max(scale, 0) };
}

function unscaled({ units, scale }: Scaled): Numeric {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  const point = digits.length - scale;
  return parseNumber(`${units < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`);
}

/** In decimal, so that 0.1 and 0.2 make 0.3 and big integers keep their digits. */
export function sum(numbers: readonly Numeric[]): Numeric {
  let total: Scaled = { units: 0n, scale: 0 };
  for (const number of numbers) {
    const next = scaled(number);
    if (!next) return numbers.reduce<number>((double, each) => double + Number(`${each}`), 0);
    const scale = Math.max(total.scale, next.scale);
    const widened = (each: Scaled): bigint => each.units * 10n ** BigInt(scale - each.scale);
    total = { units: widened(total) + widened(next), scale };
  }
  return unscaled(total);
}

export function absolute(number: Numeric): Numeric {
  return typeof number === "number" ? Math.abs(number) : parseNumber(number.text.replace(/^-/, ""));
}

/** To the next integer up (1) or down (-1). */
export function rounded(number: Numeric, direction: 1 | -1): Numeric {
  const exact = scaled(number);
  if (!exact) return /e-/.test(`${number}`) ? rounded(`${number}`.startsWith("-") ? -0.5 : 0.5, direction) : number;
  const one = 10n ** BigInt(exact.scale);
  const movesOn = (exact.units % one) * BigInt(direction) > 0n;
  return unscaled({ units: exact.units / one + (movesOn ? BigInt(direction) : 0n), scale: 0 });
}
