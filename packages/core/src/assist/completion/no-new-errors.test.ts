import fc from "fast-check";
import { expect, test } from "vitest";
import { accepted, subjectOf } from "../../../test/assist.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import { Judge } from "../../explain/diagnose/judge.ts";
import { complete } from "./complete.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400);
const KEYS = ["a", "b", "c"];
const VALUES = ["x", "y", 1, true];

const key = fc.constantFrom(...KEYS);
const keys = fc.subarray(KEYS, { minLength: 1, maxLength: 2 });
const leaf = fc.constantFrom(
  true,
  false,
  { not: {} },
  { const: "x" },
  { enum: ["x", "y", 1] },
  { type: "string", enum: ["y", 1, true] },
  { type: "boolean", default: "x" },
  { type: "string", examples: ["x", 1], not: { const: "y" } },
  { oneOf: [{ type: "string" }, { enum: ["x", 1] }] },
);
const { rule } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 1 },
    fc.oneof(
      fc.record(
        {
          properties: fc.dictionary(key, leaf, { minKeys: 1 }),
          required: keys,
          additionalProperties: fc.constant(false),
        },
        { requiredKeys: ["properties"] },
      ),
      fc.record({ required: keys }),
      fc.record({ not: fc.record({ required: keys }) }),
      fc.record({ maxProperties: fc.constantFrom(1, 2) }),
      fc.record({ propertyNames: fc.record({ enum: keys }) }),
      fc.record({ dependentRequired: fc.dictionary(key, keys, { minKeys: 1, maxKeys: 1 }) }),
    ),
    ...["oneOf", "anyOf", "allOf"].map((keyword) =>
      fc.record({ [keyword]: fc.array(tie("rule"), { minLength: 2, maxLength: 2 }) }),
    ),
    fc.record(
      { if: fc.record({ required: keys }), then: tie("rule"), else: tie("rule") },
      { requiredKeys: ["if", "then"] },
    ),
    fc.record({ if: fc.constant({ properties: { a: { const: "x" } }, required: ["a"] }), then: tie("rule") }),
    fc.record({ dependentSchemas: fc.dictionary(key, tie("rule"), { minKeys: 1, maxKeys: 1 }) }),
  ),
}));
const schemas = fc
  .array(rule, { minLength: 1, maxLength: 2 })
  .map((allOf) => ({ properties: { item: { properties: { a: {}, b: {}, c: {} }, allOf } } }));

/** Every object that has these members, and any more. */
const extensionsOf = (object) =>
  KEYS.filter((each) => !(each in object)).reduce(
    (found, each) => found.flatMap((one) => [one, ...VALUES.map((value) => ({ ...one, [each]: value }))]),
    [object],
  );

/** Such a key may be valid only with a value that its branch rejects, and is then withheld on purpose. */
const hasOwnBranch = (schema, name) =>
  typeof schema === "object" &&
  ((schema.required?.includes(name) && schema.properties?.[name] !== undefined) ||
    Object.values(schema).some((part) => hasOwnBranch(part, name)));

test("an offered key or value never adds an error of its own", async () => {
  const counts = { offered: 0, withheld: 0 };
  const property = fc.asyncProperty(schemas, fc.nat(), async (schema, choice) => {
    const { subject } = await subjectOf(schema, "a.json", "{}");
    const { root } = await subject.schemas.open("file:///project/schema.json", "user");
    const isValid = (item) => new Evaluation().accepts(root, { item });
    // Keys that are still missing are no error of what has just been typed.
    const isSound = (item) =>
      new Judge().mistakes([root], { item }).every(({ kind }) => kind === "missing") ||
      extensionsOf(item).some(isValid);
    // A tag may make the keys beside it wrong, and is offered all the same.
    const isSoundValue = (item, name) =>
      extensionsOf(item).some(isValid) ||
      new Judge().mistakes([root], { item }).every(({ kind, path }) => path[1] !== name && kind !== "ambiguous");
    const valid = extensionsOf({}).filter((item) => isValid(item) && Object.keys(item).length < KEYS.length);
    const item = valid[choice % valid.length];
    fc.pre(item !== undefined);
    const members = Object.entries(item).map(([name, value]) => `"${name}": ${JSON.stringify(value)}, `);
    const offeredAt = async (typed) => {
      const { subject, text, offset } = await subjectOf(schema, "a.json", `{"item": {${members.join("")}${typed}}}`);
      return (await complete(subject, offset)).map((each) => ({ ...each, result: accepted(text, each) }));
    };

    const labels = (await offeredAt("«»")).map(({ label }) => label);
    for (const name of KEYS.filter((each) => !(each in item))) {
      const withValues = VALUES.map((value) => ({ ...item, [name]: value }));
      const context = `${name} beside ${JSON.stringify(item)}`;
      counts[labels.includes(name) ? "offered" : "withheld"]++;
      if (!labels.includes(name)) {
        if (!hasOwnBranch(schema, name)) expect(withValues.some(isValid), `withheld: ${context}`).toBe(false);
        continue;
      }
      expect(withValues.some(isSound), `offered: ${context}`).toBe(true);
      for (const { result } of await offeredAt(`"${name}": «»`))
        expect(isSoundValue(JSON.parse(result).item, name), result).toBe(true);
    }
  });
  await fc.assert(property, { seed: Number(process.env.PROPERTY_SEED ?? 3), numRuns: RUNS });
  expect(Math.min(counts.offered, counts.withheld)).toBeGreaterThan(50);
}, 600_000);
