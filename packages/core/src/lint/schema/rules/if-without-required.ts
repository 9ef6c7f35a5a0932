import { listedValues, requiredKeys } from "../../../evaluate/applicable.ts";
import { listOf, quote } from "../../../explain/phrases.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { insertBefore } from "../change.ts";
import { chainOf, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { type Subschema, verdictOf } from "../subschema.ts";
import { assertingKeys } from "../vocabulary.ts";

/** What holds around a subschema, also at the places that refer to it. */
function contextOf(subschema: Subschema): SchemaNode[] {
  const places = new Set([subschema]);
  for (const place of places) {
    for (const { node } of chainOf(place)) {
      for (const referrer of subschema.file.referrers.get(node.site.pointer) ?? []) places.add(referrer);
    }
  }
  return [...new Set([...places].flatMap((place) => chainOf(place)))].flatMap(({ node }) => withParts(node));
}

/** An absent key stands for its default, or for false, so it is right that it passes when that does. */
function defaultPasses(context: readonly SchemaNode[], test: SchemaNode, key: string): boolean {
  if (listedValues(test)?.includes(false)) return true;
  const declared = context.flatMap((node) => node.property(key) ?? []).flatMap(withParts);
  return declared.some(
    (node) => node.annotation("default") !== undefined && verdictOf(test, node.annotation("default") ?? null),
  );
}

export const ifWithoutRequired = defineRule({
  id: "lint/if-without-required",
  severity: "warning",
  summary: "An `if` tests the value of a key, but not that the key is there.",
  why: "`properties` says nothing of absent keys, so the condition also holds for every object without the key, and `then` applies to those too.",
  examples: {
    bad: [
      {
        text: `{ «"if"»: { "properties": { "tls": { "const": true } } }, "then": { "required": ["cert"] } }`,
        fixed: `{ "if": { "required": ["tls"], "properties": { "tls": { "const": true } } }, "then": { "required": ["cert"] } }`,
      },
    ],
    good: [
      `{ "required": ["tls"], "if": { "properties": { "tls": { "const": true } } }, "then": { "required": ["cert"] } }`,
    ],
  },
  keywords: ["if"],
  *check(subschema) {
    const { node, raw } = subschema;
    const condition = node.child("if");
    if (!condition || (raw.then === undefined && raw.else === undefined)) return;
    if (!assertingKeys(condition).every((key) => key === "properties" || key === "type")) return;
    // Where `then` asks for the key, an object without it is meant to end up there.
    const outcome = node.child("then");
    const context = [...contextOf(subschema), ...(outcome ? withParts(outcome) : [])];
    const keys = Object.keys(condition.members("properties")).filter((key) => {
      const test = condition.property(key);
      if (!test || !["const", "enum", "pattern", "contains"].some((keyword) => test.get(keyword) !== undefined))
        return false;
      return !context.some((each) => requiredKeys(each).includes(key)) && !defaultPasses(context, test, key);
    });
    if (keys.length === 0) return;
    yield {
      at: ["if"],
      message: `this condition also holds when ${listOf(keys.map(quote), "or")} is absent`,
      help: `add "required": [${keys.map(quote).join(", ")}] to it`,
      fix: [insertBefore(["if", "properties"], "required", keys)],
    };
  },
});
