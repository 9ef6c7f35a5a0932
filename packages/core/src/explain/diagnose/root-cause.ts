import { isObject, Opaque, own, type Path, type Value } from "@schemafit/syntax";

import { type Diagnosis, type Mistake, placeOf, type Question } from "../mistake.ts";

const SUSPECTS_TRIED = 12;
const DEEPEST_SUSPECT = 4;
/** Passes every schema, so it stands for whatever the right value is. */
const WILDCARD = new Opaque("!any", null);

function changed(value: Value | undefined, path: Path, change: (old: Value | undefined) => Value): Value {
  const [step, ...rest] = path;
  if (step === undefined) return change(value);
  const member = changed(own(value, step), rest, change);
  if (Array.isArray(value)) return value.with(Number(step), member);
  return Object.fromEntries([...Object.entries(isObject(value) ? value : {}), [step, member]]);
}

/** The value as it would be with one mistake mended. */
function mended(value: Value, mistake: Mistake): Value | undefined {
  const { path } = mistake;
  if (path.length > DEEPEST_SUSPECT) return undefined;
  if (mistake.kind === "value" && path.length > 0) {
    const { repair } = mistake;
    return changed(value, path, () =>
      repair?.kind === "respell" || repair?.kind === "unquote" ? repair.value : WILDCARD,
    );
  }
  if (mistake.kind === "missing") {
    return mistake.options[0]?.reduce((whole, key) => changed(whole, [...path, key], () => WILDCARD), value);
  }
  if (mistake.kind !== "key" || mistake.meant === undefined) return undefined;
  const { meant } = mistake;
  return changed(value, path.slice(0, -1), (object) =>
    Object.fromEntries(
      Object.entries(object ?? {}).map(([key, member]) => [key === path.at(-1) ? meant : key, member]),
    ),
  );
}

/**
 * A wrong or missing tag switches conditions and branches, and so sets off failures elsewhere. Mends each mistake in
 * turn, and drops the others that go away with it.
 */
export function* dropConsequences(question: Question, mistakes: readonly Mistake[]): Diagnosis {
  if (mistakes.length < 2) return mistakes;
  let fewest = mistakes;
  // What a condition demands is seldom what decided the condition.
  const suspects = mistakes.toSorted((a, b) => Number(Boolean(a.condition)) - Number(Boolean(b.condition)));
  for (const suspect of suspects.slice(0, SUSPECTS_TRIED)) {
    const value = mended(question.value, suspect);
    if (value === undefined) continue;
    const trial = yield { ...question, value, isTrial: true };
    const places = new Set(trial.map(placeOf));
    const left = mistakes.filter((each) => each === suspect || places.has(placeOf(each)));
    // A trial that trades old mistakes for new ones has only moved to another branch.
    if (left.length < fewest.length && trial.length < mistakes.length - 1) fewest = left;
    if (fewest.length === 1) break;
  }
  return fewest;
}
