import { expect, test } from "vitest";
import { check, checkFile, fixed, memoryHost } from "../../../test/check.ts";
import { STANDARD } from "./vocabulary.ts";

const DRAFT_7 = "$schema: http://json-schema.org/draft-07/schema#\n";
const lint = (marked, options) => check(undefined, "s.yaml", marked, { asSchema: true, ...options });
const mend = (text, file = "s.yaml") => fixed(undefined, file, text, { asSchema: true });

async function rulesOf(text, options) {
  const { diagnostics } = await checkFile("s.yaml", text, { asSchema: true, ...options });
  return diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
}

test("only schemas are linted", async () => {
  expect(await rulesOf("requried: [a]", { asSchema: false })).toEqual([]);
  expect(await rulesOf(`${DRAFT_7}requried: [a]`, { asSchema: false })).toEqual(["warning lint/misspelt-keyword"]);
  const rules = { "lint/*": "off", "lint/type-name": "error" };
  expect(await rulesOf("requried: [a]\ntype: int", { rules })).toEqual(["error lint/type-name"]);
});

test("a rule that explains the meta-schema's error takes its place and its level", async () => {
  expect(await rulesOf("properties: { required: [a, b], c: {} }")).toEqual(["error lint/misplaced-keyword"]);
  expect(await rulesOf("title: { type: string }")).toEqual(["error lint/misplaced-property"]);
  expect(await rulesOf("type: integer\nminLength: three")).toEqual(["error schema/type"]);
});

test("lowering or dropping such a rule does not make the schema valid", async () => {
  for (const level of ["warning", "off"]) {
    const rules = { "lint/boolean-required": level };
    expect(await rulesOf("properties: { a: { required: true } }", { rules })).toEqual(["error schema/type"]);
  }
});

test("one slip sets off one rule", async () => {
  await lint("if: { required: [a] }\n«than»: { required: [b] }");
  await lint("«propertes»: { a: {} }\nrequired: [a]\nadditionalProperties: false");
  await lint("properties: {}\n«a»: { type: string }\nrequired: [a]\nadditionalProperties: false");
  await lint("items: { $ref: «'#/$defs/usr'» }\n$defs: { user: {} }");
  await lint("oneOf: [{ type: string, «patern»: a }, { type: string, pattern: b }]");
  await lint("$ref: '#/$defs/a'\n$defs: { a: { $ref: '#/$defs/b' }, b: { $ref: «'#/$defs/a'» } }");
  await lint("«if»: { required: [a], then: { required: [b] } }");
  await lint("items: { $ref: «'#/nothing'», default: 1 }");
});

test("values and names of properties are not read as keywords", async () => {
  await lint("properties: { minlength: {}, if: {} }\ndefault: { requried: [a] }\nexamples: [{ $ref: '#/no' }]");
});

test("what only a reference makes a schema is linted too", async () => {
  await lint("$ref: '#/components/user'\ncomponents: { user: { «minlength»: 1 } }");
});

test("local references are followed, and remote ones are not", async () => {
  const host = memoryHost({ "b.json": { $defs: { port: { type: "integer" } } } });
  const text = `prefixItems:
  - { $ref: 'b.json#/$defs/port', default: «eighty» }
  - { $ref: «'b.json#/$defs/prot'» }
  - { $ref: 'https://example.com/a.json#/b', default: 1 }`;
  expect(await lint(text, { host })).toMatchInlineSnapshot(`
    "the default fails its own schema: default must be an integer, but is the string "eighty" | change the value, or let the schema allow it
    "b.json#/$defs/prot" leads nowhere: b.json has nothing there; did you mean "b.json#/$defs/port"? | change it to "b.json#/$defs/port""
  `);
  expect(host.reads).toEqual(["b.json"]);
});

test("a secret default is not quoted", async () => {
  expect(await lint("properties: { password: { minLength: 9, default: «hunter2» } }")).not.toContain("hunter2");
});

test("fixes keep comments and layout", async () => {
  const text = `required:
  - id # the key
properties:
  # Shown to users.
  name:
    required: true # always
    type: string
anyOf:
  - required: false
    title: A
enum:
  - {}
  - {} # again
`;
  expect(await mend(text)).toMatchInlineSnapshot(`
    "required:
      - id # the key
      - name
    properties:
      # Shown to users.
      name:
        # always
        type: string
    anyOf:
      - title: A
    enum:
      - {}
      # again
    "
  `);
  expect(await mend(`{ "enum": [1, /* a */ 1 /* b */] }`, "s.jsonc")).toMatchInlineSnapshot(
    `"{ "enum": [1 /* a */ /* b */] }"`,
  );
  expect(await mend(`[properties.a]\nminlength = 1 # one\n`, "s.toml")).toBe("[properties.a]\nminLength = 1 # one\n");
});

test("no fix drops an anchor or overwrites a key", async () => {
  for (const text of ["enum: [a, &x a]\ntitle: *x\n", "type: array\nminLength: 1\nminItems: 2\n"]) {
    expect(await rulesOf(text)).toHaveLength(1);
    expect(await mend(text)).toBe(text);
  }
});

test("content that aliases share is reported once", async () => {
  await lint("properties:\n  a: &text { «minlength»: 1 }\n  b: *text\n  c: { <<: *text }");
});

test("every keyword may hold any value", async () => {
  for (const value of [null, true, -1, "#", "(", [], [null, {}], {}, { a: [1], type: {} }]) {
    const all = Object.fromEntries([...STANDARD].map((keyword) => [keyword, value]));
    for (const schema of [all, ...[...STANDARD].map((key) => ({ type: "object", default: {}, [key]: value }))]) {
      const text = JSON.stringify({ allOf: [schema], oneOf: [schema, {}], minLength: -1 });
      expect((await checkFile("s.json", text, { asSchema: true })).status).toBe("invalid");
    }
  }
});

test("a format of the author's own is fine beside a pattern, and a real name is no misspelling", async () => {
  await lint("type: string\nformat: cuid2\npattern: ^[0-9a-z]+$");
  await lint("format: ulid\n$ref: '#/$defs/id'\n$defs: { id: { pattern: ^0 } }");
  expect(await lint("format: «ulid»")).not.toContain("uuid");
  expect(await mend("format: ulid\n")).toBe("format: ulid\n");
  expect(await mend("format: uuuid\n")).toBe("format: uuid\n");
});

test("null defaults have a rule of their own, which speaks once and follows the older rule off", async () => {
  const text = "properties: { a: { type: string, default: null }, b: { type: integer, default: null } }";
  expect(await rulesOf(text)).toEqual(["info lint/null-default"]);
  expect(await rulesOf(text, { rules: { "lint/invalid-default": "error" } })).toEqual(["info lint/null-default"]);
  expect(await rulesOf(text, { rules: { "lint/invalid-default": "off" } })).toEqual([]);
  expect(await rulesOf("type: string\nnullable: true\ndefault: null")).not.toContain("info lint/null-default");
});

test("a required key is undeclared only if nothing that judges the same object declares it", async () => {
  await lint("properties: { db: { properties: { host: {} } } }\nrequired: [db, «host»]");
  await lint("properties: { url: {} }\noneOf: [{ required: [url] }, { required: [«path»] }]");
  const part = "{ properties: { size: {} }, required: [owner] }";
  const base = "{ properties: { owner: {} } }";
  await lint(`allOf: [{ $ref: '#/$defs/part' }, ${base}]\n$defs: { part: ${part} }`);
  await lint(`properties: { a: ${base} }\nif: { required: [a] }\nthen: { properties: { a: ${part} } }`);
  await lint(`items: ${base}\nallOf: [{ items: ${part} }]`);
  await lint(`additionalProperties: ${base}\nallOf: [{ properties: { a: ${part} } }]`);
  await lint(`$ref: https://example.com/base.json\nproperties: { a: ${part} }`);
  await lint("properties: { a: {} }\nadditionalProperties: { type: string }\nrequired: [owner]");
  await lint(`not: ${part}`);
});
