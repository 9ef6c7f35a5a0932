import type { ReferenceKeyword } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Pending } from "../../schema/pending.ts";
import { fail, type Prepare } from "../keyword.ts";

export function reference(name: ReferenceKeyword): Prepare {
  return (_raw, schema) => {
    let subschema: SchemaNode | undefined;
    return (value, run, seen, facts) => {
      try {
        subschema ??= schema.target(name);
      } catch (error) {
        if (!(error instanceof Pending)) throw error;
        run.waitFor(error);
      }
      if (!subschema || run.follow(schema, subschema, value, seen)) return true;
      return fail(facts, { kind: "subschema", subschema });
    };
  };
}
