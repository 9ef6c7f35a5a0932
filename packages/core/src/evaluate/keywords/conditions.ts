import { fail, type Prepare } from "../keyword.ts";

export const not: Prepare = (_raw, schema) => {
  const forbidden = schema.child("not");
  if (!forbidden) return undefined;
  return (value, run, _seen, facts) => {
    const guesses = run.guesses;
    return !run.apply(forbidden, value) || run.guesses > guesses || fail(facts);
  };
};

export const ifKeyword: Prepare = (_raw, schema) => {
  const [condition, then, otherwise] = ["if", "then", "else"].map((keyword) => schema.child(keyword));
  if (!condition) return undefined;
  return (value, run, seen, facts) => {
    const guesses = run.guesses;
    const holds = run.attempt(condition, value, seen);
    const isUnsure = holds && run.guesses > guesses;
    const subschema = holds ? then : otherwise;
    if (!subschema || run.apply(subschema, value, seen)) return true;
    // A condition that rests on an unjudged value could have gone either way.
    if (isUnsure && (!otherwise || run.apply(otherwise, value, seen))) return true;
    return fail(facts, { kind: "subschema", subschema });
  };
};
