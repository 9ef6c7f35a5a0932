import { isObject } from "@schemafit/syntax";
import { nearMisses } from "../../../advise/near-miss.ts";
import { declaredKeys, declaredSchemas, expand, possible } from "../../../evaluate/applicable.ts";
import { quote } from "../../../explain/phrases.ts";
import { respell } from "../change.ts";
import { chainOf, enclosing, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline } from "../subschema.ts";

/** Anywhere in the file, since a part that is combined with this one elsewhere may declare the key. */
const declaredInFile = oncePer(({ subschemas }: SchemaOutline) => {
  const declaring = subschemas.flatMap(({ raw }) => (isObject(raw.properties) ? Object.keys(raw.properties) : []));
  return new Set(declaring);
});

export const misspeltRequired = defineRule({
  id: "lint/misspelt-required",
  severity: "warning",
  summary: "`required` lists a key that is not declared, but is very close to one that is.",
  why: "Documents are made to have the misspelt key, with any value, while the real one stays optional.",
  examples: {
    bad: [
      {
        text: `{ "properties": { "userName": {} }, "required": [«"username"»] }`,
        fixed: `{ "properties": { "userName": {} }, "required": ["userName"] }`,
      },
    ],
    good: [`{ "properties": { "name": {} }, "required": ["name"] }`],
  },
  keywords: ["required"],
  *check(subschema) {
    const { node, file } = subschema;
    const listed = node.get("required");
    if (!Array.isArray(listed)) return;
    for (const [index, key] of listed.entries()) {
      if (typeof key !== "string" || declaredSchemas(node, key).length > 0) continue;
      const isSelfContained = !enclosing(subschema) && subschema.keyword === "properties";
      if (!isSelfContained && declaredInFile(file).has(key)) continue;
      const declared = declaredKeys(withParts(node).concat(chainOf(subschema).map((each) => each.node)));
      const [meant] = nearMisses(key, declared).filter((each) => !listed.includes(each));
      const outermost = chainOf(subschema).at(-1)?.node ?? node;
      if (meant === undefined || declaredKeys(expand([outermost], possible)).has(key)) continue;
      const at = ["required", index];
      yield {
        at,
        message: `${quote(key)} is required, but not declared; did you mean ${quote(meant)}?`,
        help: `change it to ${quote(meant)}`,
        fix: [respell(at, meant)],
      };
    }
  },
});
