import { compareNumbers, isNumeric, type Numeric } from "@schemafit/syntax";
import { requiredKeys } from "../../../evaluate/applicable.ts";
import { count, literal } from "../../../explain/phrases.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { ownTypes } from "../in-force.ts";
import { defineRule, type RuleReport } from "../rule.ts";

const SIZES = ["Length", "Items", "Properties", "Contains"];

interface Bound {
  readonly keyword: string;
  readonly value: Numeric;
  readonly isExclusive: boolean;
}

/** In the form of any draft. */
function boundsOf(node: SchemaNode, plain: string, exclusive?: string): Bound[] {
  const [inclusive, strict] = [node.get(plain), exclusive && node.get(exclusive)];
  return [
    isNumeric(inclusive) ? [{ keyword: plain, value: inclusive, isExclusive: strict === true }] : [],
    exclusive && isNumeric(strict) ? [{ keyword: exclusive, value: strict, isExclusive: true }] : [],
  ].flat();
}

function leavesNothing(low: Bound, high: Bound, isWhole: boolean): boolean {
  const order = compareNumbers(low.value, high.value);
  if (order > 0 || (order === 0 && (low.isExclusive || high.isExclusive))) return true;
  if (!isWhole || typeof low.value !== "number" || typeof high.value !== "number") return false;
  const least = low.isExclusive ? Math.floor(low.value) + 1 : Math.ceil(low.value);
  return high.isExclusive ? least >= high.value : least > high.value;
}

function* clashes(lows: readonly Bound[], highs: readonly Bound[], noun: string): Generator<RuleReport> {
  for (const low of lows) {
    const high = highs.find((each) => leavesNothing(low, each, noun === "integer"));
    if (!high) continue;
    yield {
      at: [low.keyword],
      message: `no ${noun} meets both ${low.keyword} ${literal(low.value)} and ${high.keyword} ${literal(high.value)}`,
      help: "swap or widen the bounds",
    };
  }
}

export const impossibleBounds = defineRule({
  id: "lint/impossible-bounds",
  severity: "warning",
  summary: "A lower and an upper bound leave no value between them.",
  why: "The schema rejects every value of that type.",
  examples: {
    bad: [
      `{ «"minLength"»: 10, "maxLength": 5 }`,
      `{ "type": "integer", «"exclusiveMinimum"»: 0, "exclusiveMaximum": 1 }`,
      `{ "required": ["a", "b"], «"maxProperties"»: 1 }`,
      `{ "prefixItems": [{}], "items": false, «"minItems"»: 2 }`,
    ],
    good: [`{ "minimum": 1, "maximum": 1 }`],
  },
  keywords: ["minimum", "exclusiveMinimum", "maxProperties", ...SIZES.map((size) => `min${size}`)],
  *check({ node }) {
    const types = ownTypes(node);
    const noun = types?.includes("integer") && !types.includes("number") ? "integer" : "number";
    yield* clashes(boundsOf(node, "minimum", "exclusiveMinimum"), boundsOf(node, "maximum", "exclusiveMaximum"), noun);
    for (const size of SIZES) yield* clashes(boundsOf(node, `min${size}`), boundsOf(node, `max${size}`), "value");

    const [mostKeys, needed] = [node.get("maxProperties"), new Set(requiredKeys(node)).size];
    if (typeof mostKeys === "number" && mostKeys < needed) {
      const message = `maxProperties is ${mostKeys}, but required lists ${count(needed, "key")}`;
      yield { at: ["maxProperties"], message, help: "raise it, or require fewer keys" };
    }
    const { first, rest } = node.itemKeywords();
    const [leastItems, room] = [node.get("minItems"), node.children(first).length];
    if (typeof leastItems === "number" && node.get(rest) === false && leastItems > room) {
      const message = `minItems is ${leastItems}, but ${rest} allows no more than ${count(room, "item")}`;
      yield { at: ["minItems"], message, help: "lower it, or allow more items" };
    }
  },
});
