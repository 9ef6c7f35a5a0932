import { unwrap } from "../change.ts";
import { DRAFT_7 } from "../drafts.ts";
import { defineRule } from "../rule.ts";
import { assertingKeys } from "../vocabulary.ts";

export const oneItemTuple = defineRule({
  id: "lint/one-item-tuple",
  severity: "warning",
  summary: "`items` is a list of one schema, so only the first item is checked.",
  why: "A list of schemas describes a tuple, position by position. Without the brackets, the schema holds for every item.",
  examples: {
    bad: [
      {
        text: `{ ${DRAFT_7}, «"items"»: [{ "type": "string" }] }`,
        fixed: `{ ${DRAFT_7}, "items": { "type": "string" } }`,
      },
    ],
    good: [`{ ${DRAFT_7}, "items": [{ "type": "string" }], "additionalItems": { "type": "number" } }`],
  },
  keywords: ["items"],
  *check({ node, raw, keyword, isTest }) {
    const items = node.get("items");
    if (!Array.isArray(items) || items.length !== 1 || isTest || keyword === "allOf") return;
    if (["additionalItems", "unevaluatedItems"].some((rest) => raw[rest] !== undefined) || raw.maxItems === 1) return;
    if (node.children("items").every((item) => assertingKeys(item).length === 0)) return;
    yield {
      at: ["items"],
      message: "items is a list of one schema, so only the first item is checked",
      help: "take the schema out of the list, so that it holds for every item",
      fix: [unwrap(["items"])],
    };
  },
});
