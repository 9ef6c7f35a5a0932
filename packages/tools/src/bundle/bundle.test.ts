import { isValid } from "@schemafit/core/schema";
import { parseNumber, stringify } from "@schemafit/syntax";
import Ajv from "ajv";
import Ajv2019 from "ajv/dist/2019.js";
import Ajv2020 from "ajv/dist/2020.js";
import Ajv04 from "ajv-draft-04";
import { expect, test } from "vitest";
import { BASE, loaderOf } from "../../../core/test/schema-files.ts";
import { bundleSchema } from "./bundle.ts";

const DRAFT4 = "http://json-schema.org/draft-04/schema#";
const DRAFT7 = "http://json-schema.org/draft-07/schema#";
const DRAFT2019 = "https://json-schema.org/draft/2019-09/schema";
const DRAFT2020 = "https://json-schema.org/draft/2020-12/schema";
const AJV = { [DRAFT4]: Ajv04, [DRAFT7]: Ajv, [DRAFT2019]: Ajv2019, [DRAFT2020]: Ajv2020 };

/** Read back from its text, with no other file in reach. */
const alone = (value, options) => loaderOf({ "bundle.json": stringify(value) }, options).open(`${BASE}bundle.json`);

/** Bundles the first file, and holds the original, the bundle, and Ajv with the bundle to the same verdicts. */
async function bundle(files, { valid, invalid }, fragment = "") {
  const original = await loaderOf(files).open(BASE + Object.keys(files)[0] + fragment);
  const { value } = await bundleSchema(original);
  const bundled = await alone(value);
  const ajv = new AJV[value.$schema]({ strict: false, ownProperties: true }).compile(JSON.parse(stringify(value)));
  for (const data of [...valid, ...invalid]) {
    const verdicts = [await isValid(original.root, data), await isValid(bundled.root, data), ajv(data)];
    expect(verdicts, stringify(data)).toEqual(Array(3).fill(valid.includes(data)));
  }
  expect(stringify(value)).not.toMatch(/file:|someone|project/);
  return value;
}

test("the root keeps its layout, and gains only what it uses of other files", async () => {
  const value = await bundle(
    {
      "app.yaml":
        "$id: https://example.com/app.json\nproperties:\n  port: {$ref: 'lib/net.yaml#/$defs/port'}\n  next: {$ref: node.json}\n$defs:\n  port: {type: string}",
      "lib/net.yaml": "$defs:\n  port: {type: integer}\n  unused: {$ref: missing.json}",
      "node.json": { $id: "file:///home/someone/project/node.json", items: { $ref: "app.yaml" }, type: "array" },
    },
    { valid: [{ port: 1, next: [{ port: 2 }] }], invalid: [{ port: "1" }, { next: [{ port: "2" }] }] },
  );
  expect(value).toMatchObject({
    $id: "https://example.com/app.json",
    properties: { port: { $ref: "#/$defs/net-port" }, next: { $ref: "#/$defs/node" } },
  });
  expect(Object.keys(value.$defs).slice(0, 3)).toEqual(["port", "net-port", "node"]);
});

test("older drafts are rewritten in the newest", async () => {
  const value = await bundle(
    {
      "main.json": { properties: { size: { $ref: "four.json" }, pair: { $ref: "seven.json" } } },
      "four.json": {
        $schema: DRAFT4,
        minimum: 0,
        exclusiveMinimum: true,
        maximum: 9,
        exclusiveMaximum: false,
        contains: false,
      },
      "seven.json": {
        $schema: DRAFT7,
        items: [{ $ref: "#name", maxLength: 1 }],
        additionalItems: false,
        dependencies: { a: ["b"], c: { required: ["d"] } },
        unevaluatedProperties: false,
        definitions: { name: { $id: "#name", type: "string" } },
      },
    },
    {
      valid: [{ size: 9 }, { pair: ["long"] }, { pair: { a: 1, b: 1 } }],
      invalid: [{ size: 0 }, { pair: [1] }, { pair: ["a", "b"] }, { pair: { a: 1 } }, { pair: { c: 1 } }],
    },
  );
  expect(value.$defs.four).toEqual({ exclusiveMinimum: 0, maximum: 9 });
});

test.each([DRAFT4, DRAFT7, DRAFT2019])("a schema all in %s stays in it", async ($schema) => {
  const value = await bundle(
    { "main.json": { $schema, $ref: "list.json" }, "list.json": { $schema, items: [{ type: "string" }] } },
    { valid: [["a", 1]], invalid: [[1]] },
  );
  expect(value.$schema).toBe($schema);
});

test("a dynamic reference gets a copy for each meaning", async () => {
  const listOf = (type) => ({ $ref: "list.json", $defs: { item: { $dynamicAnchor: "item", type } } });
  const value = await bundle(
    {
      "main.json": { properties: { names: { $ref: "names.json" }, sizes: { $ref: "sizes.json" } } },
      "names.json": listOf("string"),
      "sizes.json": listOf("number"),
      "list.json": { items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } },
    },
    { valid: [{ names: ["a"], sizes: [1] }], invalid: [{ names: [1] }, { sizes: ["a"] }] },
  );
  expect(stringify(value)).not.toContain("$dynamic");
});

test("what an older contains matched stays unevaluated", async () => {
  await bundle(
    {
      "main.json": { $ref: "old.json", unevaluatedItems: { type: "number" } },
      "old.json": { $schema: DRAFT2019, contains: { minimum: 5 }, maxContains: 1 },
    },
    { valid: [[5, 1], "no list"], invalid: [["a"], [1], [5, 6]] },
  );
});

test("odd keys survive in pointers, and data that looks like a reference is left alone", async () => {
  const value = await bundle(
    {
      "main.json": `{"properties": {"a/b~ #%é": {"type": "null"}, "x": {"$ref": "#/properties/a~1b~0%20%23%25é"},
        "$ref": {"const": {"$ref": "kept.json"}}, "y": {"$ref": "#/$defs/__proto__"}}, "$defs": {"__proto__": {"type": "string"}}}`,
    },
    { valid: [{ x: null, y: "", $ref: { $ref: "kept.json" } }], invalid: [{ x: 1 }, { y: 1 }, { $ref: {} }] },
  );
  expect(Object.keys(value.$defs)).toEqual(["__proto__"]);
});

test("one schema is lifted out of a larger document", async () => {
  const schemas = {
    Pet: { properties: { owner: { $ref: "#/components/schemas/Owner" } } },
    Owner: { required: ["name"] },
  };
  const cases = { valid: [{ owner: { name: 1 } }], invalid: [{ owner: {} }] };
  const value = await bundle({ "api.json": { components: { schemas } } }, cases, "#/components/schemas/Pet");
  expect(Object.keys(value.$defs)).toEqual(["Owner"]);
});

test("numbers keep every digit", async () => {
  const schema = await loaderOf({ "a.json": { $ref: "b.yaml" }, "b.yaml": "maximum: 9007199254740993" }).open(
    `${BASE}a.json`,
  );
  const bundled = await alone((await bundleSchema(schema)).value);
  expect(await isValid(bundled.root, parseNumber("9007199254740993"))).toBe(true);
  expect(await isValid(bundled.root, 9007199254740994)).toBe(false);
});

test("a broken reference stops the job, unless nothing uses it", async () => {
  const loader = loaderOf({
    "used.json": { not: { $ref: "gone.json" } },
    "unused.json": { $defs: { a: { $ref: "gone.json" }, b: {} } },
  });
  await expect(bundleSchema(await loader.open(`${BASE}used.json`))).rejects.toThrow(/gone.json" leads nowhere/);
  const { value, omitted } = await bundleSchema(await loader.open(`${BASE}unused.json`));
  expect(value.$defs).toEqual({ b: {} });
  expect(omitted.map(({ message }) => message)).toEqual([expect.stringContaining("unused.json#/$defs/a is left out")]);
});

test("the const of a remote draft 4 schema still counts in the bundle", async () => {
  const remote = { $schema: DRAFT4, oneOf: [{ const: "wide" }, { const: "tall" }] };
  const loader = loaderOf({
    "main.json": { $schema: DRAFT4, $ref: "https://example.com/s" },
    "https://example.com/s": remote,
  });
  const bundled = await alone((await bundleSchema(await loader.open(`${BASE}main.json`))).value);
  expect([await isValid(bundled.root, "wide"), await isValid(bundled.root, "round")]).toEqual([true, false]);
});
