import { isRawSchema } from "../../../schema/subschemas.ts";
import { rename, unwrap } from "../change.ts";
import { DRAFT_7, DRAFT_2020 } from "../drafts.ts";
import { defineRule } from "../rule.ts";

export const tupleItems = defineRule({
  id: "lint/tuple-items",
  severity: "error",
  summary: "`items` is a list, which draft 2020-12 does not allow.",
  why: "In 2020-12 a tuple's positions are in `prefixItems`, and `items` has taken the place of `additionalItems`.",
  examples: {
    bad: [
      {
        text: `{ ${DRAFT_2020}, «"items"»: [{}, {}], "additionalItems": false }`,
        fixed: `{ ${DRAFT_2020}, "prefixItems": [{}, {}], "items": false }`,
      },
    ],
    good: [`{ ${DRAFT_7}, "items": [{}, {}] }`],
  },
  keywords: ["items"],
  *check({ raw, node }) {
    const { items, prefixItems, additionalItems } = raw;
    if (!Array.isArray(items) || !node.dialect.keywords.has("prefixItems") || !items.every((each) => isRawSchema(each)))
      return;
    const common = {
      at: ["items"],
      message: `items must be one schema in ${node.dialect.name}, but is a list`,
      explainsError: true,
    };
    if (items.length === 1 && additionalItems === undefined) {
      yield {
        ...common,
        help: "take the schema out of the list, so that it holds for every item",
        fix: [unwrap(["items"])],
      };
      return;
    }
    const rest = additionalItems === undefined ? [] : [rename(["additionalItems"], "items")];
    yield {
      ...common,
      help: `rename it to "prefixItems"${rest.length > 0 ? ', and "additionalItems" to "items"' : ""}`,
      fix: prefixItems === undefined && items.length > 0 ? [rename(["items"], "prefixItems"), ...rest] : undefined,
    };
  },
});
