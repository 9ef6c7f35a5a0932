import { isObject, type JsonObject } from "@schemafit/syntax";
import { expand, matching, possible } from "../../evaluate/applicable.ts";
import type { Evaluation } from "../../evaluate/evaluation.ts";
import { caveatAbout, fitsKey } from "../caveat.ts";
import { type Diagnosis, isAboutOwnKeys, isWrongTypeHere, type Mistake, type Question } from "../mistake.ts";
import { allowedKeys } from "./closed-parts.ts";
import { type Collected, collectMistakes } from "./collect.ts";
import { guessRenames, namedKeys } from "./guess-keys.ts";

/** Each key as written, with the key that was meant. */
type Renames = ReadonlyMap<string, string>;

/** The mistakes that are left with the keys renamed; the renamed members' values are not judged on a guess. */
function* leftAfter(question: Question, object: JsonObject, renames: Renames, run: Evaluation): Diagnosis {
  const value = Object.fromEntries(Object.entries(object).map(([key, member]) => [renames.get(key) ?? key, member]));
  const { mistakes } = yield* collectMistakes({ ...question, value }, run);
  const meant = new Set<unknown>(renames.values());
  return mistakes.filter(({ path }) => !meant.has(path[0]));
}

/** Whether the renames mend a mistake on their face: it is at a renamed key, or asks for keys that they supply. */
function isMendedBy(renames: Renames, mistake: Mistake): boolean {
  const [step] = mistake.path;
  if (step !== undefined || mistake.kind !== "missing") return typeof step === "string" && renames.has(step);
  const supplied = [...renames.values()];
  return mistake.options.some((keys) => keys.every((key) => supplied.includes(key)));
}

/** One mistake for each rename, under the keyword that it most plainly breaks. */
function misspellings(renames: Renames, mistakes: readonly Mistake[]): Mistake[] {
  return [...renames].flatMap(([key, meant]) => {
    const cause =
      mistakes.find((each) => each.kind === "key" && isAboutOwnKeys(each) && each.path[0] === key) ??
      mistakes.find((each) => isMendedBy(new Map([[key, meant]]), each)) ??
      mistakes[0];
    return cause ? [{ kind: "key", path: [key], schema: cause.schema, keyword: cause.keyword, meant }] : [];
  });
}

/** Makes one mistake of a misspelt key and all that follows from it: a missing key, another branch, a failed `if`. */
export function* findMisspeltKeys(question: Question, collected: Collected, run: Evaluation): Diagnosis {
  const { schemas, value: object } = question;
  const { mistakes, chosen, isConditional } = collected;
  if (!isObject(object) || mistakes.some(isWrongTypeHere)) return mistakes;

  const own = mistakes.filter(isAboutOwnKeys);
  const missing = new Set(own.flatMap((each) => (each.kind === "missing" ? each.options.flat() : [])));
  const unwanted = new Map(own.flatMap((each) => (each.kind === "key" ? [[String(each.path[0]), each] as const] : [])));
  const nodes = expand([...schemas, ...chosen], matching(object, run));
  const named = namedKeys(isConditional ? expand(schemas, possible) : nodes);
  const absent = [...new Set([...missing, ...named])].filter((key) => !Object.hasOwn(object, key));
  const guessed = guessRenames(object, named, { nodes, absent, missing, unwanted }, run);
  // A branch that found a misspelling of its own has the better evidence.
  for (const [key, { meant }] of unwanted) if (meant !== undefined) guessed.set(key, meant);

  // In a map, a misspelt key is held to the schema for the free keys, and fails that.
  const failsOnlyByName = (key: string, meant: string): boolean =>
    mistakes.some(({ path }) => path[0] === key) && fitsKey(nodes, meant, object[key] ?? null, run);
  const evident = new Map(
    [...guessed].filter(([key, meant]) => unwanted.has(key) || missing.has(meant) || failsOnlyByName(key, meant)),
  );
  const others = mistakes.filter((each) => !isMendedBy(evident, each));
  let fewest = [...misspellings(evident, mistakes), ...others];
  // Only a union or a condition can make a key's name matter to the other members.
  const trials = guessed.size > evident.size ? [evident, guessed] : [evident];
  for (const renames of isConditional && others.length > 0 ? trials.filter(({ size }) => size > 0) : []) {
    const tried = [...misspellings(renames, mistakes), ...(yield* leftAfter(question, object, renames, run))];
    if (tried.length <= fewest.length) fewest = tried;
  }
  return fewest.map((each) => {
    if (each.kind !== "key" || !isAboutOwnKeys(each)) return each;
    const [written, { meant }] = [String(each.path[0]), each];
    // A key that is missing has no rival among those that are not.
    const rivals = meant !== undefined && missing.has(meant) ? [...missing] : absent;
    const rename = meant !== undefined && { written, meant, value: object[written] ?? null, absent: rivals };
    const allowed = unwanted.size > 0 ? allowedKeys(each, schemas, chosen, nodes) : undefined;
    return { ...each, ...allowed, caveat: rename ? caveatAbout(rename, nodes, run) : undefined };
  });
}
