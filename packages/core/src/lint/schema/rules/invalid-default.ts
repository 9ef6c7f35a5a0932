import { firstMistake, reportOn } from "../own-values.ts";
import { defineRule } from "../rule.ts";

export const invalidDefault = defineRule({
  id: "lint/invalid-default",
  severity: "warning",
  summary: "A `default` fails the schema that it is in.",
  why: "Editors insert the default and some validators fill it in, and the document is then invalid. A `null` is often written to say that there is no default, and is reported as info.",
  examples: {
    bad: [
      { text: `{ "type": "boolean", "default": «"false"» }`, fixed: `{ "type": "boolean", "default": false }` },
      `{ "type": "string", "default": «null» }`,
    ],
    good: [`{ "type": ["string", "null"], "default": null }`],
  },
  keywords: ["default"],
  *check(subschema) {
    const value = subschema.raw.default ?? null;
    const mistake = !(value === null && subschema.raw.nullable === true) && firstMistake(subschema, value);
    if (!mistake) return;
    const report = reportOn(subschema, ["default"], mistake, "the default fails its own schema");
    yield value === null ? { ...report, help: "remove it, or allow null", fix: undefined, severity: "info" } : report;
  },
});
