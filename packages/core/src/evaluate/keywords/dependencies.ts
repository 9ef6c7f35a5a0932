import type { JsonObject } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import { type Check, expectKeys, fail, type Prepare } from "../keyword.ts";

function hasKeys(keys: readonly string[], because?: string): Check<JsonObject> {
  return (object, _run, _seen, facts) => {
    let valid = true;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] ?? "";
      if (Object.hasOwn(object, key)) continue;
      if (!facts) return false;
      valid = fail(facts, { kind: "missing-key", key, because });
    }
    return valid;
  };
}

function fits(subschema: SchemaNode, because: string): Check<JsonObject> {
  return (object, run, seen, facts) =>
    run.apply(subschema, object, seen) || fail(facts, { kind: "subschema", subschema, because });
}

export const required: Prepare<"object"> = (raw, schema) => hasKeys(expectKeys(raw, schema, "required"));

/** `dependencies` takes both forms; 2019-09 gave each its own keyword. */
export function dependency(name: string): Prepare<"object"> {
  return (_raw, schema) => {
    const checks = Object.entries(schema.members(name)).map(([trigger, held]) => {
      const listsKeys = name === "dependencies" ? Array.isArray(held) : name === "dependentRequired";
      const subschema = listsKeys ? undefined : schema.child(name, trigger);
      const check = subschema ? fits(subschema, trigger) : hasKeys(expectKeys(held, schema, name), trigger);
      return { trigger, check };
    });
    return (object, run, seen, facts) => {
      let valid = true;
      for (const { trigger, check } of checks) {
        if (!Object.hasOwn(object, trigger) || check(object, run, seen, facts)) continue;
        if (!facts) return false;
        valid = false;
      }
      return valid;
    };
  };
}
