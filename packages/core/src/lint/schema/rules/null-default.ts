import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline, verdictOf } from "../subschema.ts";

const withRejectedNull = oncePer(({ subschemas }: SchemaOutline) =>
  subschemas.filter(
    ({ raw, node }) => raw.default === null && raw.nullable !== true && verdictOf(node, null) === false,
  ),
);

export const nullDefault = defineRule({
  id: "lint/null-default",
  severity: "info",
  summary: "A `default` is `null`, which the schema does not allow.",
  why: "Authors and generators often write it to say that there is no default. It does harm only where an editor or a validator fills it in, so it is reported once in a file.",
  examples: {
    bad: [`{ "type": "string", "default": «null» }`],
    good: [`{ "type": ["string", "null"], "default": null }`],
  },
  keywords: ["default"],
  splitFrom: "lint/invalid-default",
  *check(subschema) {
    if (subschema.raw.default !== null) return;
    const all = withRejectedNull(subschema.file);
    if (all[0] !== subschema) return;
    const others = all.length > 1 ? ` (and ${all.length - 1} more in this file)` : "";
    yield {
      at: ["default"],
      isOfValue: true,
      message: `the default is null, which its schema does not allow${others}`,
      help: "remove it, or allow null",
    };
  },
});
