import { equal, toPointer } from "@schemafit/syntax";
import { literal, quote } from "../../../explain/phrases.ts";
import { splitFragment } from "../../../schema/uri.ts";
import { UP } from "../change.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline, type Subschema } from "../subschema.ts";

/** The names by which a reference can find a subschema, each with the keyword that gives it. */
function namesOf({ node }: Subschema): [keyword: string, name: string][] {
  const { uri } = node.site.resource;
  return [node.dialect.idKeyword, "$anchor"].flatMap((keyword): [string, string][] => {
    const written = node.get(keyword);
    if (typeof written !== "string" || written === "" || written === "#") return [];
    return [[keyword, `${uri}#${keyword === "$anchor" ? written : splitFragment(written)[1]}`]];
  });
}

const firstOwners = oncePer(({ subschemas }: SchemaOutline) => {
  const owners = new Map<string, Subschema>();
  for (const each of subschemas) for (const [, name] of namesOf(each)) if (!owners.has(name)) owners.set(name, each);
  return owners;
});

export const duplicateId = defineRule({
  id: "lint/duplicate-id",
  severity: "warning",
  summary: "Two different subschemas have the same `$id` or `$anchor`.",
  why: "A reference to that name could mean either, and many validators refuse the whole schema. It usually comes from copying a block.",
  examples: {
    bad: [`{ "$defs": { "a": { "$anchor": "id", "type": "string" }, "b": { "$anchor": «"id"», "type": "integer" } } }`],
    good: [`{ "$defs": { "a": { "$anchor": "name" }, "b": { "$anchor": "id" } } }`],
  },
  keywords: ["$id", "id", "$anchor"],
  *check(subschema) {
    const { raw, path, file } = subschema;
    for (const [keyword, name] of namesOf(subschema)) {
      const first = firstOwners(file).get(name);
      if (!first || equal(first.raw, raw)) continue;
      yield {
        at: [keyword],
        isOfValue: true,
        message: `${literal(raw[keyword] ?? null)} already names the subschema at ${quote(`#${toPointer(first.path)}`)}`,
        help: "give each its own name, or remove this one",
        related: { at: [...path.map(() => UP), ...first.path, keyword], message: "first here" },
      };
    }
  },
});
