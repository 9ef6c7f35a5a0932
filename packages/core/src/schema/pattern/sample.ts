import { JobError } from "@schemafit/syntax";
import { expressionOf } from "./characters.ts";
import { compilePattern } from "./pattern.ts";
import { expressionFor } from "./reading.ts";
import type { CharacterSet, Term } from "./term.ts";

export interface Lengths {
  /** In code points, as JSON Schema counts. */
  readonly minLength?: number;
  readonly maxLength?: number;
}

/** Gives a whole number below `count`; 0 is the plainest choice. */
type Chooser = (count: number) => number;

const ATTEMPTS = 200;
const MAX_SAMPLE_LENGTH = 100_000;
const READABLE = [..."abcxyz0123456789ABCXYZ-_./:@#$%&*+=!?,; "];

const members = new WeakMap<CharacterSet, readonly string[]>();

/** A few of the set's characters, the most readable first. */
function membersOf(set: CharacterSet): readonly string[] {
  if (set.literal !== undefined) return [String.fromCodePoint(set.literal)];
  const known = members.get(set);
  if (known) return known;
  const expression = expressionOf(set);
  const found = READABLE.filter((each) => expression.test(each));
  const end = expression.unicode ? 0x20000 : 0x10000;
  for (let code = 0; found.length === 0 && code < end; code++) {
    if (expression.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code));
  }
  members.set(set, found);
  return found;
}

/** Text that follows the term, with lookarounds ignored. Repeats take extra rounds until it is `extra` longer. */
export function spell(root: Term, choose: Chooser, extra = 0): string {
  const captures: string[] = [];
  let wanted = extra;
  let room = 4 * MAX_SAMPLE_LENGTH;
  const pick = <T>(options: readonly T[]): T | undefined => options[choose(options.length)];

  function write(term: Term | undefined): string {
    if (!term || room-- < 0) return "";
    switch (term.kind) {
      case "set":
        return pick(membersOf(term)) ?? "";
      case "sequence":
        return term.terms.map(write).join("");
      case "choice":
        return write(pick(term.terms));
      case "group": {
        const text = write(term.body);
        captures[term.index] = text;
        return text;
      }
      case "backreference": {
        const text = term.groups.map((index) => captures[index]).join("");
        room -= text.length;
        return text;
      }
      case "repeat": {
        let text = "";
        for (let round = 0; round < term.min && room > 0; round++) text += write(term.body);
        const takesAll = choose(2) === 0;
        for (let round = term.min; round < term.max && wanted > 0 && (takesAll || choose(4) > 0); round++) {
          const before = wanted--;
          const more = write(term.body);
          wanted = before - Math.max(1, [...more].length);
          text += more;
        }
        return text;
      }
      default:
        return "";
    }
  }
  return write(root);
}

/** The same choices for the same seed; the plainest ones for seed 0. */
export function seededChooser(seed: number): Chooser {
  let state = seed;
  return (count) => {
    if (seed === 0) return 0;
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32) * count);
  };
}

/** A short string that the pattern matches, confirmed by matching it. Finding none does not prove that there is none. */
export function sampleMatching(
  source: string,
  { minLength = 0, maxLength = Infinity }: Lengths = {},
): string | undefined {
  if (minLength > Math.min(maxLength, MAX_SAMPLE_LENGTH)) return undefined;
  try {
    const pattern = compilePattern(source);
    const { root } = expressionFor(source);
    let written = 0;
    for (let seed = 0; seed < ATTEMPTS && written < 4 * MAX_SAMPLE_LENGTH; seed++) {
      const missing = Math.max(0, minLength - [...spell(root, seededChooser(seed))].length);
      // Lookarounds may ask for more than the rest of the pattern does.
      const text = spell(root, seededChooser(seed), missing + (seed % 2) * (seed >> 3));
      const padding = "a".repeat(Math.max(0, minLength - [...text].length));
      const found = [text + padding, padding + text].find(
        (each) => [...each].length <= maxLength && pattern.test(each),
      );
      if (found !== undefined) return found;
      written += text.length + padding.length;
    }
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError || error instanceof JobError)) throw error;
  }
  return undefined;
}
