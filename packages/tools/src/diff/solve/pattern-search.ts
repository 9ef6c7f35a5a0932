import { type CharacterSet, contains } from "@schemafit/core/schema";
import { firstFound, type Oracle } from "./outcome.ts";
import { type Run, runsOf, type State } from "./pattern-machine.ts";

export interface StringGoal {
  readonly patterns: readonly { readonly source: string; readonly matches: boolean }[];
  readonly least: number;
  readonly most: number;
  readonly excluded: readonly string[];
}

interface Prefix {
  readonly text: string;
  readonly length: number;
  readonly states: readonly State[];
}

const MOST_MOVES = 30_000;

/** One of each kind that `.`, `\s` and the like tell apart beyond ASCII: letter, space, line end, surrogate pair. */
const BEYOND_ASCII = ["é", "\u00a0", "\u2028", "😀"];
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode((code + 33) % 128));
/** The most readable first. */
const CHARACTERS = [
  ...new Set([..."xabcdefghijklmnopqrstuvwyz0123456789XABCDEFGHIJKLMNOPQRSTUVWYZ-_. ", ...ASCII, ...BEYOND_ASCII]),
];

/** Whether a set may tell apart characters that `CHARACTERS` has only one of. */
const isExotic = ({ source, flags }: CharacterSet): boolean =>
  flags.includes("i") || /[^\0-\x7f]|\\(?:[pP]|u(?!00[0-7])|x[^0-7]|[23][0-7]{2})/.test(source);

const compiled = new WeakMap<Oracle, Map<string, Run[] | undefined>>();

function runsFor(source: string, oracle: Oracle): Run[] | undefined {
  const known = compiled.get(oracle) ?? new Map<string, Run[] | undefined>();
  if (!known.has(source)) compiled.set(oracle, known.set(source, runsOf(source)));
  return known.get(source);
}

/** One character for each way to pass and fail the sets; those of `words` are each a kind of their own. */
function alphabetFor(sets: readonly CharacterSet[], words: readonly string[]): string[] {
  const spelt = new Set(words.flatMap((word) => [...word]));
  const kinds = new Map<string, string>();
  for (const character of [...CHARACTERS, ...sets.filter(isExotic).flatMap(({ source }) => [...source])]) {
    const code = character.codePointAt(0) ?? 0;
    const passes = sets.map((set) => Number(contains(set, code))).join("");
    const kind = `${passes} ${character.length} ${spelt.has(character) ? character : ""}`;
    if (!kinds.has(kind)) kinds.set(kind, character);
  }
  return [...kinds.values()].sort((a, b) => Number(spelt.has(a)) - Number(spelt.has(b)));
}

type Found = { value: string } | "empty" | "unknown";

function searchRuns(runs: readonly Run[], { least, most, excluded }: StringGoal, oracle: Oracle): Found {
  const sets = runs.flatMap(({ machine }) => machine.sets);
  oracle.spend(sets.length * 20 + excluded.length);
  const alphabet = alphabetFor(sets, excluded);
  const words = new Set(excluded);
  const starts = new Set(
    excluded.flatMap((word) => Array.from({ length: word.length + 1 }, (_, end) => word.slice(0, end))),
  );
  const isRight = (state: State, index: number): boolean => state.matches === runs[index]?.matches;

  const queue: Prefix[] = [{ text: "", length: 0, states: runs.map(({ machine }) => machine.start) }];
  const seen = new Set<string>();
  let moves = 0;
  for (const { text, length, states } of queue) {
    if (length >= least && states.every(isRight) && !words.has(text)) return { value: text };
    if (length >= most || states.some((state, index) => state.isFinal && !isRight(state, index))) continue;
    moves += alphabet.length;
    if (moves > MOST_MOVES) return "unknown";
    oracle.spend(alphabet.length * (runs.length + 1));
    for (const character of alphabet) {
      const next = runs.map(({ machine }, index) => machine.after(states[index] ?? machine.start, character));
      const longer = text + character;
      const key = `${Math.min(length + 1, least)} ${next.map(({ id }) => id).join()} ${starts.has(longer) ? longer : ""}`;
      if (!seen.has(key)) queue.push({ text: longer, length: length + 1, states: next });
      seen.add(key);
    }
  }
  const isExact =
    !sets.some(isExotic) && !BEYOND_ASCII.some((character) => excluded.some((word) => word.includes(character)));
  return isExact ? "empty" : "unknown";
}

/**
 * A short string for the goal, by running all its patterns side by side. Patterns that no automaton can run are left
 * out, which keeps `empty` a proof; a value must be checked.
 */
export function searchPatterns(goal: StringGoal, oracle: Oracle): Found {
  const from = (index: number, chosen: readonly Run[]): Found => {
    const pattern = goal.patterns[index];
    if (!pattern) return searchRuns(chosen, goal, oracle);
    const runs = runsFor(pattern.source, oracle);
    if (!runs || pattern.matches) return from(index + 1, [...chosen, ...(runs ?? [])]);
    return firstFound(runs, ({ machine, matches }) => from(index + 1, [...chosen, { machine, matches: !matches }]));
  };
  return from(0, []);
}
