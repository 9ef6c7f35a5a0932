import {
  childSchemas,
  declaredKeys,
  declaredSchemas,
  expand,
  listedValues,
  matching,
  possible,
  requiredKeys,
} from "../evaluate/applicable.ts";
import type { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";
import { editDistance, fold, slip } from "../text/spelling.ts";
import { isObject, type JsonObject, type Value } from "../value/value.ts";
import { type Collected, collectMistakes } from "./collect.ts";
import type { Inquiry, Mistake, Question, UnwantedKey } from "./mistake.ts";

const KEYS_COMPARED = 200;

function namedKeys(nodes: readonly SchemaNode[]): Set<string> {
  const names = expand(
    nodes.flatMap((node) => node.child("propertyNames") ?? []),
    possible,
  );
  const listed = names.flatMap((node) => listedValues(node) ?? []).filter((name) => typeof name === "string");
  return new Set([...declaredKeys(nodes), ...nodes.flatMap(requiredKeys), ...listed]);
}

/** A key that is not allowed beside one that is missing is evidence enough for a looser likeness. */
function looseSlip(written: string, meant: string): number | undefined {
  const [a, b] = [fold(written), fold(meant)];
  const edits = editDistance(a, b);
  const isAbbreviated = Math.min(a.length, b.length) >= 3 && (a.startsWith(b) || b.startsWith(a));
  return isAbbreviated || edits <= Math.max(1, Math.max(a.length, b.length) * 0.4) ? edits : undefined;
}

function fitsKey(nodes: readonly SchemaNode[], key: string, value: Value, run: Evaluation): boolean {
  return childSchemas(nodes, key).every((schema) => run.accepts(schema, value));
}

interface Evidence {
  readonly nodes: readonly SchemaNode[];
  readonly absent: readonly string[];
  readonly missing: ReadonlySet<string>;
  readonly unwanted: ReadonlyMap<string, UnwantedKey>;
}

function guessKey(
  key: string,
  object: JsonObject,
  evidence: Evidence,
  run: Evaluation,
): { meant: string; cost: number }[] {
  const { nodes, absent, missing, unwanted } = evidence;
  return absent.flatMap((meant) => {
    const distance = slip(key, meant) ?? (missing.has(meant) && unwanted.has(key) ? looseSlip(key, meant) : undefined);
    if (distance === undefined) return [];
    const fits = fitsKey(nodes, meant, object[key] ?? null, run);
    // A dropped letter is the commonest slip, so the longer key wins a tie.
    return [{ meant, cost: distance + (fits ? 0 : 0.6) + (missing.has(meant) ? 0 : 0.3) - meant.length / 1000 }];
  });
}

/** Pairs each undeclared key with the absent key that it most likely stands for. */
function guessRenames(
  object: JsonObject,
  named: ReadonlySet<string>,
  evidence: Evidence,
  run: Evaluation,
): Map<string, string> {
  const isUndeclared = (key: string): boolean =>
    !named.has(key) &&
    (evidence.missing.size > 0 || evidence.nodes.every((node) => declaredSchemas(node, key).length === 0));
  const guesses = Object.keys(object)
    .filter((key) => (evidence.unwanted.has(key) && !evidence.unwanted.get(key)?.clashesWith) || isUndeclared(key))
    .slice(0, KEYS_COMPARED)
    .flatMap((key) => guessKey(key, object, evidence, run).map((guess) => ({ key, ...guess })))
    .sort((a, b) => a.cost - b.cost);
  const renames = new Map<string, string>();
  for (const { key, meant } of guesses) {
    if (!renames.has(key) && ![...renames.values()].includes(meant)) renames.set(key, meant);
  }
  return renames;
}

/** The mistakes that are left with the keys renamed; the renamed members' values are not judged on a guess. */
function* leftAfter(
  question: Question,
  object: JsonObject,
  renames: ReadonlyMap<string, string>,
  run: Evaluation,
): Inquiry {
  const value = Object.fromEntries(Object.entries(object).map(([key, member]) => [renames.get(key) ?? key, member]));
  const { mistakes } = yield* collectMistakes({ ...question, value }, run);
  const meant = new Set<unknown>(renames.values());
  return mistakes.filter(({ path }) => !meant.has(path[0]));
}

/** Makes one mistake of a misspelt key and all that follows from it: a missing key, another branch, a failed `if`. */
export function* findMisspeltKeys(question: Question, collected: Collected, run: Evaluation): Inquiry {
  const { schemas, value: object } = question;
  const { mistakes, chosen } = collected;
  if (!isObject(object)) return mistakes;
  const here = mistakes.filter(({ path, kind }) => path.length === (kind === "key" ? 1 : 0));
  if (here.some((each) => each.kind === "value" && each.isWrongType)) return mistakes;

  const nodes = expand([...schemas, ...chosen], matching(object, run));
  const missing = new Set(here.flatMap((each) => (each.kind === "missing" ? each.options.flat() : [])));
  const unwanted = new Map(
    here.flatMap((each) => (each.kind === "key" ? [[String(each.path[0]), each] as const] : [])),
  );
  const named = namedKeys(collected.isConditional ? expand(schemas, possible) : nodes);
  const absent = [...new Set([...missing, ...named])].filter((key) => !Object.hasOwn(object, key));
  const known = [...declaredKeys(nodes)];
  const withKnown = (each: Mistake): Mistake =>
    each.kind === "key" && each.path.length === 1 && !each.known ? { ...each, known } : each;

  // A branch that found a misspelling of its own has the better evidence.
  const settled = new Map(
    [...unwanted].flatMap(([key, { meant }]) => (meant === undefined ? [] : [[key, meant] as const])),
  );
  const guessed = guessRenames(object, named, { nodes, absent, missing, unwanted }, run);
  const all = new Map([...guessed, ...settled]);
  // In a map, a misspelt key is held to the schema for the free keys, and fails that.
  const failsOnlyByName = (key: string, meant: string): boolean =>
    mistakes.some(({ path }) => path[0] === key) && fitsKey(nodes, meant, object[key] ?? null, run);
  const evident = new Map(
    [...all].filter(([key, meant]) => unwanted.has(key) || missing.has(meant) || failsOnlyByName(key, meant)),
  );
  const misspelt = (renames: ReadonlyMap<string, string>): Mistake[] =>
    [...renames].flatMap(([key, meant]) => {
      const cause =
        unwanted.get(key) ??
        here.find((each) => each.kind === "missing" && each.options.flat().includes(meant)) ??
        mistakes.find(({ path }) => path[0] === key) ??
        mistakes[0];
      return cause ? [{ kind: "key", path: [key], schema: cause.schema, keyword: cause.keyword, meant, known }] : [];
    });

  const plain = mistakes.filter((each) => {
    if (each.kind === "missing" && each.path.length === 0)
      return !each.options.some((keys) => keys.every((key) => [...evident.values()].includes(key)));
    return typeof each.path[0] !== "string" || !evident.has(each.path[0]);
  });
  let best = [...misspelt(evident), ...plain];
  // Only a union or a condition can make a key's name matter to the other members.
  for (const renames of collected.isConditional ? [evident, ...(all.size > evident.size ? [all] : [])] : []) {
    if (renames.size === 0 || plain.length === 0) continue;
    const tried = [...misspelt(renames), ...(yield* leftAfter(question, object, renames, run))];
    if (tried.length <= best.length) best = tried;
  }
  return best.map(withKnown);
}
