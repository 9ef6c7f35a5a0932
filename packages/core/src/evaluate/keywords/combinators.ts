import { fail, type Prepare } from "../keyword.ts";

export const allOf: Prepare = (_raw, schema) => {
  const parts = schema.children("allOf");
  return (value, run, seen, facts) => {
    let valid = true;
    for (const subschema of parts) {
      if (run.apply(subschema, value, seen)) continue;
      if (!facts) return false;
      valid = fail(facts, { kind: "subschema", subschema });
    }
    return valid;
  };
};

export const anyOf: Prepare = (_raw, schema) => {
  const branches = schema.children("anyOf");
  return (value, run, seen, facts) => {
    let valid = false;
    for (const branch of branches) {
      if (!run.attempt(branch, value, seen)) continue;
      // Every branch that matches adds to what is seen.
      if (!seen) return true;
      valid = true;
    }
    return valid || fail(facts, { kind: "no-branch", branches });
  };
};

export const oneOf: Prepare = (_raw, schema) => {
  const branches = schema.children("oneOf");
  return (value, run, seen, facts) => {
    let matches = 0;
    let sure = 0;
    for (const branch of branches) {
      const guesses = run.guesses;
      if (!run.attempt(branch, value, seen)) continue;
      matches++;
      if (run.guesses === guesses) sure++;
    }
    if (matches === 0) return fail(facts, { kind: "no-branch", branches });
    if (sure < 2) return true;
    facts?.push({ kind: "many-branches", branches: branches.filter((branch) => run.apply(branch, value)) });
    return false;
  };
};
