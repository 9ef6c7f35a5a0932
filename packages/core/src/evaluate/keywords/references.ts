import { REFERENCE_KEYWORDS, type SchemaNode } from "../../schema/node.ts";
import { Pending } from "../../schema/pending.ts";
import { defineKeyword, fail } from "../keyword.ts";

export const referenceKeywords = REFERENCE_KEYWORDS.map((name) =>
  defineKeyword({
    name,
    appliesTo: "any",
    prepare(_raw, schema) {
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
    },
  }),
);
