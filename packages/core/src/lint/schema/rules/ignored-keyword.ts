import { remove, rename } from "../change.ts";
import { DRAFT_7 } from "../drafts.ts";
import { defineRule } from "../rule.ts";
import { hasMisspelt } from "../vocabulary.ts";

const PARTNERS = [
  ["minContains", "contains"],
  ["maxContains", "contains"],
  ["contentSchema", "contentMediaType"],
] as const;

export const ignoredKeyword = defineRule({
  id: "lint/ignored-keyword",
  severity: "warning",
  summary: "A keyword lacks the one that it depends on.",
  why: "`additionalItems` counts only after a list of `items`, `minContains` and `maxContains` only beside `contains`, and `contentSchema` only beside `contentMediaType`.",
  examples: {
    bad: [
      `{ «"minContains"»: 2 }`,
      {
        text: `{ ${DRAFT_7}, "items": { "type": "string" }, «"additionalItems"»: false }`,
        fixed: `{ ${DRAFT_7}, "items": { "type": "string" } }`,
      },
    ],
    good: [`{ "contains": { "const": 1 }, "minContains": 2 }`],
  },
  keywords: ["additionalItems", ...PARTNERS.map(([key]) => key)],
  *check(subschema) {
    const { node, raw } = subschema;
    for (const [key, partner] of PARTNERS) {
      if (node.get(key) === undefined || raw[partner] !== undefined || hasMisspelt(subschema, partner)) continue;
      yield { at: [key], message: `${key} is ignored without ${partner}`, help: `add "${partner}", or remove it` };
    }
    if ((raw.additionalItems ?? true) === true || Array.isArray(raw.items)) return;
    const at = ["additionalItems"];
    const message = "additionalItems is ignored unless items is a list of schemas";
    if (raw.items === undefined)
      yield { at, message, help: 'rename it to "items"', fix: raw.prefixItems ? [rename(at, "items")] : undefined };
    // The author's wish is met anyway, so this is only clutter.
    else
      yield { at, message, help: "remove it: items already holds for every item", fix: [remove(at)], severity: "info" };
  },
});
