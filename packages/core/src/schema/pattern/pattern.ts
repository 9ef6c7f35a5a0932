import { JobError } from "@schemafit/syntax";
import { backtrack } from "./backtrack.ts";
import { worstCaseSteps } from "./cost.ts";
import { parsePattern } from "./parse.ts";
import { type Reading, readPattern } from "./reading.ts";
import { type Scanner, scannerFor } from "./scanner.ts";
import type { Expression } from "./term.ts";

export interface Pattern {
  /** Throws a `load/limit` JobError when the answer would take too long. */
  test(text: string): boolean;
}

// The engine gets a text only if its worst case is within these steps. The first texts may cost more, since our
// scanner would have to be built for them; in bulk work it soon pays for itself.
const FIRST_TEXTS = 50;
const ENGINE_STEPS_AT_FIRST = 2_000_000;
const ENGINE_STEPS_IN_BULK = 20_000;
const ENGINE_STEPS_A_CHARACTER = 16;

const OWN_STEPS = 2_000_000;
// Many texts that each stay just within those steps would add up to a hang. So each may backtrack for quadratic time,
// and what it takes beyond that comes from a reserve that all share.
const FREE_STEPS = 5_000;
const RESERVE_STEPS = 2 * OWN_STEPS;

const SHOWN_LENGTH = 60;

/** Throws SyntaxError for a source that is no regular expression, or one that cannot be translated. */
export function compilePattern(source: string): Pattern {
  return new GuardedPattern(source, readPattern(source));
}

class GuardedPattern implements Pattern {
  private parsed: Expression | undefined;
  /** Null when the expression allows none. */
  private scanner: Scanner | null | undefined;
  private texts = 0;
  private longestSafe = -1;
  private shortestUnsafe = Infinity;
  private reserve = RESERVE_STEPS;
  /** Answers that drew on the reserve: a text that is checked again must not pay again. */
  private costly: Map<string, boolean> | undefined;

  constructor(
    private readonly source: string,
    private readonly reading: Reading,
  ) {}

  test(text: string): boolean {
    if (this.texts <= FIRST_TEXTS && this.texts++ === FIRST_TEXTS) this.longestSafe = -1;
    const answer = this.askEngine(text) ?? this.askOwnMatcher(text);
    if (answer !== undefined) return answer;
    const shown = this.source.length > SHOWN_LENGTH ? `${this.source.slice(0, SHOWN_LENGTH)}…` : this.source;
    throw new JobError(`the pattern /${shown}/ takes too many steps on a string of ${text.length} characters`, {
      rule: "load/limit",
      help: "simplify the pattern: backreferences and large repeat counts keep it from being matched in one pass",
    });
  }

  private get expression(): Expression {
    this.parsed ??= parsePattern(this.reading.source, this.reading.unicode);
    return this.parsed;
  }

  private askEngine(text: string): boolean | undefined {
    const { native } = this.reading;
    if (!native) return undefined;
    try {
      return text.length <= this.longestSafe || this.isSafe(text.length) ? native.test(text) : undefined;
    } catch {
      return undefined; // out of stack
    }
  }

  private isSafe(length: number): boolean {
    if (length >= this.shortestUnsafe) return false;
    const allowed = this.texts > FIRST_TEXTS ? ENGINE_STEPS_IN_BULK : ENGINE_STEPS_AT_FIRST;
    const safe = worstCaseSteps(this.expression, length) <= allowed + ENGINE_STEPS_A_CHARACTER * length;
    if (safe) this.longestSafe = length;
    else this.shortestUnsafe = length;
    return safe;
  }

  private askOwnMatcher(text: string): boolean | undefined {
    try {
      if (this.scanner === undefined) this.scanner = scannerFor(this.expression) ?? null;
      return this.scanner ? this.scanner.scan(text, { steps: OWN_STEPS }) : this.askBacktracker(text);
    } catch (error) {
      if (error instanceof RangeError) return undefined; // groups nested by the thousand
      throw error;
    }
  }

  private askBacktracker(text: string): boolean | undefined {
    const known = this.costly?.get(text);
    if (known !== undefined) return known;
    const free = FREE_STEPS + 4 * text.length ** 2;
    const allowed = Math.min(OWN_STEPS, free + this.reserve);
    const budget = { steps: allowed };
    const answer = backtrack(this.expression, text, budget);
    const drawn = allowed - Math.max(0, budget.steps) - free;
    if (drawn > 0) {
      this.reserve -= drawn;
      if (answer !== undefined) this.costly = (this.costly ?? new Map()).set(text, answer);
    }
    return answer;
  }
}
