import { fold, slip } from "@schemafit/syntax";

/** How people switch a key off or mark it as their own: `_port`, `//port`, `x-port`. */
const onPurposePattern = (): RegExp => /^(?:[^\p{L}\d]|x-)/u;

function isNearMiss(written: string, meant: string, cost: number): boolean {
  if (onPurposePattern().test(written) && onPurposePattern().exec(written)?.[0] !== onPurposePattern().exec(meant)?.[0])
    return false;
  if (cost < 1) return true;
  const [a, b] = [fold(written), fold(meant)];
  // `no-shadow` is the opposite of `shadow`, not a slip.
  if (a === `no${b}` || b === `no${a}` || a.replace("/no", "/") === b) return false;
  const isNumbered = a.replace(/\d+/g, "") === b.replace(/\d+/g, "");
  // With nothing else against the key, short words and second edits too often make another real word.
  return !isNumbered && Math.max(a.length, b.length) >= (cost < 2 ? 4 : 15) && cost < 3;
}

/** The declared keys that an allowed but undeclared key is suspiciously close to, the nearest first. */
export function nearMisses(written: string, declared: Iterable<string>): string[] {
  const near: { meant: string; cost: number }[] = [];
  for (const meant of declared) {
    const cost = slip(written, meant);
    if (cost !== undefined && isNearMiss(written, meant, cost)) near.push({ meant, cost });
  }
  return near.sort((a, b) => a.cost - b.cost || b.meant.length - a.meant.length).map(({ meant }) => meant);
}
