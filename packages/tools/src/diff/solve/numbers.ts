import { isNumeric, type Numeric, parseNumber } from "@schemafit/syntax";
import { type Atom, excludedValues, fitsAll, type Oracle, type Outcome } from "./outcome.ts";

/** Numbers as whole multiples of one small unit, so that all arithmetic is exact. */
interface Grid {
  readonly places: number;
  /** Both inclusive. */
  low?: bigint;
  high?: bigint;
  /** What every value must be a multiple of. */
  step?: bigint;
  readonly notMultipleOf: bigint[];
}

const LARGEST_EXPONENT = 1000;
/** Decimal places beyond those of any number given, to find values between them. */
const SPARE_PLACES = 3;
const TRIES = 200;

function digitsOf(number: Numeric): { digits: string; exponent: number } {
  const [matched, whole = "0", fraction = "", exponent = "0"] =
    /^(-?\d+)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(String(number)) ?? [];
  return { digits: whole + fraction, exponent: matched ? Number(exponent) - fraction.length : Infinity };
}

const divisorOf = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisorOf(b, a % b));
const floorTo = (value: bigint, step: bigint): bigint => value - (((value % step) + step) % step);

function gridFor(atoms: readonly Atom[]): Grid | undefined {
  const given = atoms.flatMap(({ literal, term }) => {
    const number = term.kind === "above" ? term.limit : term.kind === "multiple" ? term.step : undefined;
    return number === undefined ? [] : { literal, term, ...digitsOf(number) };
  });
  if (!given.every(({ exponent }) => Math.abs(exponent) <= LARGEST_EXPONENT)) return undefined;
  const grid: Grid = {
    places: SPARE_PLACES - Math.min(0, ...given.map(({ exponent }) => exponent)),
    notMultipleOf: [],
  };
  for (const { literal, term, digits, exponent } of given) {
    const units = BigInt(digits) * 10n ** BigInt(exponent + grid.places);
    if (term.kind === "above") {
      const first = term.orEqual ? units : units + 1n;
      if (literal > 0 && (grid.low === undefined || first > grid.low)) grid.low = first;
      if (literal < 0 && (grid.high === undefined || first <= grid.high)) grid.high = first - 1n;
    } else if (units <= 0n) return undefined;
    else if (literal < 0) grid.notMultipleOf.push(units);
    else grid.step = grid.step ? (grid.step * units) / divisorOf(grid.step, units) : units;
  }
  return grid;
}

/** The multiples of `step` in range, those nearest to zero first. */
function* multiples({ low, high }: Grid, step: bigint): Generator<bigint> {
  const isInRange = (units: bigint): boolean =>
    (low === undefined || units >= low) && (high === undefined || units <= high);
  const start =
    low !== undefined && low > 0n ? -floorTo(-low, step) : high !== undefined && high < 0n ? floorTo(high, step) : 0n;
  for (let [up, down] = [start, start]; isInRange(up) || isInRange(down); up += step, down -= step) {
    if (isInRange(up)) yield up;
    if (down !== up && isInRange(down)) yield down;
  }
}

function toNumber(units: bigint, places: number): Numeric {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, "0");
  return parseNumber(`${units < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, "")}`);
}

export function findNumber(atoms: readonly Atom[], oracle: Oracle): Outcome {
  const grid = gridFor(atoms);
  if (!grid) return "unknown";
  const { places, step, low, high, notMultipleOf } = grid;
  const tries = TRIES + excludedValues(atoms).filter(isNumeric).length;

  function among(stride: bigint, range: Grid): Outcome {
    if (notMultipleOf.some((other) => stride % other === 0n)) return "empty";
    let tried = 0;
    for (const units of multiples(range, stride)) {
      const value = toNumber(units, places);
      if (fitsAll(atoms, value, oracle)) return { value };
      if (++tried > tries) return "unknown";
    }
    return "empty";
  }

  if (step) return among(step, grid);
  for (let unit = 10n ** BigInt(places); unit > 0n; unit /= 10n) {
    for (const stride of unit > 1n ? [unit, unit / 2n] : [unit]) {
      const outcome = among(stride, grid);
      if (typeof outcome === "object") return outcome;
    }
  }
  // Any range wider than a point holds numbers finer than the grid.
  return low !== undefined && high !== undefined && low >= high ? "empty" : "unknown";
}
