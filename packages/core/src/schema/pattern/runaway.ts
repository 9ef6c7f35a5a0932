import { backtrack } from "./backtrack.ts";
import { worstCaseSteps } from "./cost.ts";
import { expressionFor } from "./reading.ts";
import { seededChooser, spell } from "./sample.ts";
import { childrenOf, type Expression, type Repeat, type Term } from "./term.ts";

/** A text that leads to a loop, goes round it many times, and then may fail. */
interface Probe {
  readonly prefix: string;
  readonly pump: string;
  readonly suffix: string;
}

const MOST_ROUNDS = 64;
const MANY_STEPS = 100_000;
/** Doubling the rounds multiplies polynomial work by 2 to the degree, and squares exponential work. */
const RUNAWAY_GROWTH = 40;
const STEPS_FOR_ALL_PROBES = 3_000_000;
const SPELLINGS = 8;
const NEGATED_CLASS = /(?<=\[\^)[^\]]*/g;

/**
 * A short string on which a backtracking engine takes exponential time, confirmed by counting its steps. Patterns that
 * are only quadratic or cubic get none, nor do invalid ones.
 */
export function backtracksWithoutEnd(source: string): { attack: string } | undefined {
  try {
    const expression = expressionFor(source);
    // The second ending holds whatever the dot and the pattern's negated classes leave out.
    const suffixes = ["!", `\n ${[...new Set(source.match(NEGATED_CLASS)?.join(""))].join("")}!`];
    let left = STEPS_FOR_ALL_PROBES;
    for (const probe of probesOf(expression.root, [], suffixes)) {
      const steps = stepsOn(expression, probe, MOST_ROUNDS);
      const attack = steps > MANY_STEPS ? confirm(expression, probe) : undefined;
      if (attack !== undefined) return { attack };
      left -= steps > MANY_STEPS ? 4 * steps : steps;
      if (left < 0) break;
    }
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
  }
  return undefined;
}

const textOf = ({ prefix, pump, suffix }: Probe, rounds: number): string => prefix + pump.repeat(rounds) + suffix;

function stepsOn(expression: Expression, probe: Probe, rounds: number): number {
  const budget = { steps: MANY_STEPS };
  backtrack(expression, textOf(probe, rounds), budget);
  return MANY_STEPS - budget.steps;
}

function confirm(expression: Expression, probe: Probe): string | undefined {
  let rounds = 2;
  while (rounds < MOST_ROUNDS && stepsOn(expression, probe, rounds) <= MANY_STEPS) rounds += 2;
  const growth = MANY_STEPS / stepsOn(expression, probe, (rounds - 2) / 2);
  return growth > RUNAWAY_GROWTH ? textOf(probe, Math.ceil(2.5 * rounds)) : undefined;
}

/** Only a loop with a choice in its body can read one text in exponentially many ways. */
function isSuspect(term: Term): term is Repeat {
  if (term.kind !== "repeat" || term.max < MOST_ROUNDS / 2) return false;
  return worstCaseSteps({ root: term, unicode: true, hasBackreference: false }, MOST_ROUNDS) > 2 ** 30;
}

function* probesOf(term: Term, before: readonly Term[], suffixes: readonly string[]): Generator<Probe> {
  if (isSuspect(term)) {
    const prefix = spell({ kind: "sequence", terms: before }, seededChooser(0));
    for (const pump of pumpsOf(term.body)) for (const suffix of suffixes) yield { prefix, pump, suffix };
  }
  const children = childrenOf(term);
  for (const [index, child] of children.entries()) {
    if (childrenOf(child).length === 0) continue;
    yield* probesOf(child, term.kind === "sequence" ? [...before, ...children.slice(0, index)] : before, suffixes);
  }
}

function pumpsOf(body: Term): Set<string> {
  const pumps = new Set<string>();
  for (let seed = 0; seed < SPELLINGS; seed++) pumps.add(spell(body, seededChooser(seed), seed % 3));
  // Any part may be what two readings have in common, alone or after a whole round.
  const [round = ""] = pumps;
  const parts = [body];
  for (const part of parts) {
    parts.push(...childrenOf(part));
    const text = spell(part, seededChooser(0), part.kind === "repeat" ? 1 : 0);
    pumps.add(text).add(round + text);
  }
  pumps.delete("");
  return pumps;
}
