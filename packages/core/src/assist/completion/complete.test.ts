import { expect, test } from "vitest";
import { offers } from "../../../test/assist.ts";

const labels = async (schema, marked, file = "a.yaml") => (await offers(schema, file, marked)).labels;
const keys = (...names) => Object.fromEntries(names.map((name) => [name, {}]));

test("missing required keys come first, deprecated ones last, and present or forbidden ones not at all", async () => {
  const properties = {
    old: { deprecated: true },
    ...keys("a", "b", "c", "constructor"),
    no: false,
    hidden: { doNotSuggest: true },
  };
  const { items } = await offers({ properties, required: ["c", "b"] }, "a.yaml", "b: 1\n«»");
  expect(items.map(({ label, isDeprecated }) => label + (isDeprecated ? "!" : ""))).toEqual([
    "c",
    "a",
    "constructor",
    "old!",
  ]);
});

const tagged = {
  oneOf: [{ $ref: "#/$defs/file" }, { $ref: "#/$defs/url" }],
  $defs: {
    file: {
      properties: { kind: { const: "file" }, path: {} },
      required: ["kind", "path"],
      additionalProperties: false,
    },
    url: {
      allOf: [{ properties: { kind: { const: "url" } } }, { properties: keys("href", "retries") }],
      required: ["href"],
    },
  },
};

test("a union is narrowed by its tag, and by the keys that are there", async () => {
  expect(await labels(tagged, "«»")).toEqual(expect.arrayContaining(["kind", "path", "href"]));
  expect(await labels(tagged, "kind: file\n«»")).toEqual(["path"]);
  expect(await labels(tagged, "«»\nkind: url")).toEqual(["href", "retries"]);
  expect(await labels(tagged, "retries: 1\n«»")).toEqual(["href", "kind"]);
});

test("the tag under the cursor does not narrow its own choices", async () => {
  expect(await labels(tagged, "kind: fi«»le")).toEqual(["file", "url"]);
  expect(await labels(tagged, "href: x\nkind: «»")).toEqual(["url"]);
});

test("a tag narrows what lies deep below it", async () => {
  const branch = (kind, key) => ({ properties: { kind: { const: kind }, with: { items: { properties: keys(key) } } } });
  expect(
    await labels({ anyOf: [branch("a", "x"), branch("b", "y")] }, '{"with": [{«»}], "kind": "b"}', "a.json"),
  ).toEqual(["y"]);
});

test("conditions and dependencies follow the document", async () => {
  const schema = {
    properties: { tls: { type: "boolean" }, level: { enum: [1, 2, 3] }, user: {}, password: {} },
    if: { properties: { tls: { const: true } }, required: ["tls"] },
    then: { properties: { cert: {}, level: { enum: [2, 3, 4] } }, required: ["cert"] },
    else: { properties: keys("insecure") },
    dependentRequired: { user: ["password"] },
  };
  expect(await labels(schema, "tls: true\n«»")).toEqual(["cert", "level", "user", "password"]);
  expect(await labels(schema, "tls: false\nuser: a\n«»")).toEqual(["password", "level", "insecure"]);
  expect(await labels(schema, "tls: true\nlevel: «»")).toEqual(["2", "3"]);
});

test("values come from enum, const, booleans, default and examples, each once", async () => {
  const value = { anyOf: [{ const: "auto" }, { type: "boolean" }, { type: "integer", examples: [1, 8] }], default: 8 };
  expect(await labels({ properties: { jobs: value } }, "jobs: «»")).toEqual(["8", "auto", "true", "false", "1"]);
  expect(await labels({ properties: { a: { enum: [null, 1] } } }, "a = «»", "a.toml")).toEqual(["1"]);
});

test("a list without repeats is not offered what it has", async () => {
  expect(await labels({ items: { enum: ["a", "b"] }, uniqueItems: true }, "- a\n- «»")).toEqual(["b"]);
});

test("defaultSnippets keep their stops, in the file's format", async () => {
  const defaultSnippets = [
    { label: "body", body: { name: "${1:web}", port: "^${2:80}", note: "a: $3" } },
    { label: "text", bodyText: '{"on": ${1:true}}' },
  ];
  const schema = { properties: { service: { defaultSnippets } } };
  const yaml = await offers(schema, "a.yaml", "service:«»");
  expect(yaml.accept("body")).toBe('service:\n  name: web\n  port: 80\n  note: "a: "');
  expect(
    yaml
      .item("body")
      .template.filter((part) => part.stop)
      .map((part) => part.stop),
  ).toEqual([1, 2, 3]);
  expect((await offers(schema, "a.toml", "service = «»")).accept("text")).toBe("service = { on = true }");
});

test("a schema file is completed from its meta-schema, at any depth", async () => {
  const head = '{"$schema": "https://json-schema.org/draft/2020-12/schema", "$defs": {"a/b": {}}, ';
  expect(await labels(undefined, `${head}"properties": {"a": {«»}}}`, "s.json")).toContain("minLength");
  expect(await labels(undefined, `${head}"items": {"type": «»}}`, "s.json")).toContain('"integer"');
  expect(await labels(undefined, `${head}"items": {"$ref": "«»"}}`, "s.json")).toEqual(['"#/$defs/a~1b"']);
  expect(await labels(undefined, '{"$schema": «»}', "s.json")).toContain('"http://json-schema.org/draft-07/schema#"');
});

test("a reference that leads nowhere costs only its own branch", async () => {
  expect(await labels({ anyOf: [{ $ref: "gone.json" }, { properties: keys("a") }] }, "«»")).toEqual(["a"]);
});

test("completion works 1,000 levels down", async () => {
  const schema = { anyOf: [{ type: "null" }, { properties: { a: { $ref: "#" } } }] };
  expect(await labels(schema, `${'{"a":'.repeat(998)}{«»}${"}".repeat(998)}`, "a.json")).toEqual(["a"]);
});
