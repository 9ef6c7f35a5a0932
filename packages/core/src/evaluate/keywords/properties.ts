import type { JsonObject } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import { type Check, fail, type Prepare, type Seen } from "../keyword.ts";

/** Judges each member by the subschema that `choose` gives its key, if any. */
function eachMember(choose: (key: string, seen?: Seen) => SchemaNode | undefined): Check<JsonObject> {
  return (object, run, seen, facts) => {
    let valid = true;
    for (const key in object) {
      const subschema = choose(key, seen);
      if (!subschema) continue;
      seen?.add(key);
      if (run.apply(subschema, object[key] ?? null)) continue;
      if (!facts) return false;
      valid = fail(facts, { kind: "child", step: key, subschema });
    }
    return valid;
  };
}

export const properties: Prepare<"object"> = (_raw, schema) => {
  const declared = schema.members("properties");
  return eachMember((key) => (Object.hasOwn(declared, key) ? schema.property(key) : undefined));
};

export const patternProperties: Prepare<"object"> = (_raw, schema) => {
  const checks = schema
    .patternProperties()
    .map(([pattern, subschema]) => eachMember((key) => (pattern.test(key) ? subschema : undefined)));
  return (object, run, seen, facts) => {
    const passes = (check: Check<JsonObject>): boolean => check(object, run, seen, facts);
    return facts ? checks.map(passes).every(Boolean) : checks.every(passes);
  };
};

export const additionalProperties: Prepare<"object"> = (_raw, schema) => {
  const subschema = schema.child("additionalProperties");
  const declared = schema.members("properties");
  const patterns = schema.patternProperties();
  const matchesAny = (key: string): boolean => patterns.some(([pattern]) => pattern.test(key));
  return eachMember((key) =>
    Object.hasOwn(declared, key) || (patterns.length > 0 && matchesAny(key)) ? undefined : subschema,
  );
};

export const unevaluatedProperties: Prepare<"object"> = (_raw, schema) => {
  const subschema = schema.child("unevaluatedProperties");
  return eachMember((key, seen) => (seen?.has(key) ? undefined : subschema));
};

export const propertyNames: Prepare<"object"> = (_raw, schema) => {
  const subschema = schema.child("propertyNames");
  if (!subschema) return undefined;
  return (object, run, _seen, facts) => {
    let valid = true;
    for (const key of Object.keys(object)) {
      if (run.apply(subschema, key)) continue;
      if (!facts) return false;
      valid = fail(facts, { kind: "key-name", key, subschema });
    }
    return valid;
  };
};
