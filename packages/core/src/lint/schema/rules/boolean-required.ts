import { quote } from "../../../explain/phrases.ts";
import { append, insertBefore, remove, type SchemaEdit, UP } from "../change.ts";
import { defineRule } from "../rule.ts";
import type { Subschema } from "../subschema.ts";

/** Lists the property in the `required` of the object that it belongs to. */
function listing(owner: Subschema, name: string): SchemaEdit[] | undefined {
  const listed = owner.raw.required;
  if (listed === undefined) return [insertBefore([UP, UP, "properties"], "required", [name])];
  if (!Array.isArray(listed)) return undefined;
  return listed.includes(name) ? [] : [append([UP, UP, "required"], name)];
}

export const booleanRequired = defineRule({
  id: "lint/boolean-required",
  severity: "error",
  summary: "`required` is `true` or `false`, as it was in draft 3.",
  why: "Since draft 4, an object lists its required keys, beside `properties`. A property cannot say of itself that it is required.",
  examples: {
    bad: [
      {
        text: `{ "properties": { "name": { "type": "string", «"required"»: true } } }`,
        fixed: `{ "required": ["name"], "properties": { "name": { "type": "string" } } }`,
      },
    ],
    good: [`{ "properties": { "required": true } }`],
  },
  keywords: ["required"],
  *check({ raw, parent, keyword, path }) {
    if (typeof raw.required !== "boolean") return;
    const at = ["required"];
    const common = { at, message: "required must be a list of keys, not a flag on one property", explainsError: true };
    if (!raw.required) yield { ...common, help: "remove it: keys are optional unless listed", fix: [remove(at)] };
    else if (!parent || keyword !== "properties") yield { ...common, help: "list the keys that must be there" };
    else {
      const name = String(path.at(-1));
      const changes = listing(parent, name);
      const help = `list ${quote(name)} in the "required" beside "properties"`;
      yield { ...common, help, fix: changes && [remove(at), ...changes] };
    }
  },
});
