import { describe, expect, test } from "vitest";
import { accepted, offers, subjectOf } from "../../../test/assist.ts";
import { complete } from "./complete.ts";

const labels = async (schema, file, marked) => (await offers(schema, file, marked)).labels;
const object = (properties, more) => ({ type: "object", properties, ...more });
const list = (items) => ({ type: "array", items });
const [text, flag] = [{ type: "string" }, { type: "boolean" }];

describe("keys that would be rejected are left out", () => {
  const step = (more) => object({ image: text, build: text, context: text, name: text }, more);
  test.each([
    [
      { oneOf: [{ required: ["image"] }, { required: ["build"], properties: { build: { minLength: 9 } } }] },
      ["context", "name"],
    ],
    [{ not: { required: ["image", "build"] }, dependentRequired: { context: ["build"] } }, ["name"]],
    [{ if: { required: ["build"] }, then: { properties: { image: false } } }, ["context", "name"]],
    [{ allOf: [{ properties: { image: {}, name: {} }, additionalProperties: false }] }, ["name"]],
    [{ propertyNames: { maxLength: 5 } }, ["build", "name"]],
    [{ maxProperties: 1 }, []],
  ])("%j", async (more, left) => {
    expect(await labels(step(more), "a.yaml", "image: a\n«»")).toEqual(left);
    // An object that is not valid yet cannot be tried with values.
    expect(await labels(step(more), "a.yaml", "image: 5\n«»")).toEqual(left);
  });

  test("and so are the items of a full list", async () => {
    const pair = { items: { enum: ["a", "b"] }, maxItems: 2 };
    expect([await labels(pair, "a.json", '["a", «»]'), await labels(pair, "a.json", '["a", "a", «»]')]).toEqual([
      ['"a"', '"b"'],
      [],
    ]);
  });
});

describe("starting values", () => {
  const tls = object({ cert: text, days: { type: "integer", minimum: 1 }, note: text }, { required: ["cert", "days"] });
  const schema = object({
    tls,
    hosts: list(tls),
    open: { anyOf: [{ enum: ["true", "false"] }, flag] },
    zones: { type: "array", default: ["a"] },
    stale: { type: "integer", default: "none" },
    mode: { enum: ["a", "b"] },
    loop: object({ next: { $ref: "#/properties/loop" } }, { required: ["next"] }),
  });
  test.each([
    ["a.json", "{«»}", "tls", '{"tls": {\n  "cert": "",\n  "days": 1\n}}'],
    ["a.toml", "«»", "tls", 'tls = { cert = "", days = 1 }'],
    ["a.yaml", "«»", "hosts", "hosts:\n  - cert: \n    days: "],
    ["a.toml", "«»", "open", "open = false"],
    ["a.toml", "«»", "zones", 'zones = ["a"]'],
    ["a.toml", "«»", "stale", "stale = 0"],
    ["a.toml", "«»", "loop", "loop = { next = {} }"],
    ["a.json", '{"mode" «»}', '"a"', '{"mode": "a"}'],
  ])("%s: %j takes %s", async (file, marked, label, result) => {
    expect((await offers(schema, file, marked)).accept(label)).toBe(result);
  });

  test("the cursor visits the required keys in turn, and the list reopens where there is a choice", async () => {
    const { item, items } = await offers(schema, "a.yaml", "«»");
    expect(item("tls").template.flatMap((part) => part.stop ?? [])).toEqual([1, 2]);
    expect(items.filter(({ reopens }) => reopens).map(({ label }) => label)).toEqual(["open", "mode", "loop"]);
  });
});

describe("TOML tables", () => {
  const lint = object({ strict: flag, rules: list(object({ id: text, when: object({ os: text }) })) });
  const schema = object({ tool: object({ lint, test: object({ jobs: text }) }), words: list(text) });
  test.each([
    ["[tool.test]\n[«»]", "tool", "[tool.test]\n[tool]"],
    ["[tool]\n[«»]", "tool", "[tool]\n[tool.]"],
    ["[[«»", "tool", "[[tool.]]"],
    ["[tool.lint]\n[[tool.«»]]", "lint", "[tool.lint]\n[[tool.lint.]]"],
    ["[tool.lint]\n[to«».test]", "tool", "[tool.lint]\n[tool.test]"],
    ["[tool.lint.«»]", "[[rules]]", "[[tool.lint.rules]]"],
    ["[[tool.lint.rules]]\n[tool.lint.«»]", "rules", "[[tool.lint.rules]]\n[tool.lint.rules.]"],
    ["[tool]\nlint.strict = true\n«»", "lint", "[tool]\nlint.strict = true\nlint."],
    ["[tool]\nlint.strict = true\nl«».rules = []", "lint", "[tool]\nlint.strict = true\nlint.rules = []"],
  ])("%j takes %s", async (marked, label, result) => {
    expect((await offers(schema, "a.toml", marked)).accept(label)).toBe(result);
  });

  test.each([
    ["[[«»]]", ["tool"]],
    ["[[tool.«»]]", ["lint"]],
    ["[tool.test]\n[tool.«»]", ["lint"]],
    ["tool = {}\n[«»]", []],
  ])("%j is offered only what leads to a header", async (marked, expected) => {
    expect(await labels(schema, "a.toml", marked)).toEqual(expected);
  });
});

describe("anchors", () => {
  const job = object({ os: { enum: ["mac", "bsd"] }, cache: flag }, { additionalProperties: false });
  const schema = object({ jobs: list(job), name: text, small: object({ os: { const: "bsd" } }) });
  const head = "x-a: &base {os: mac}\nx-b: &word hello\nx-c: &other {color: red}\n";
  test.each([
    [`${head}jobs:\n- *«»`, ["*base"]],
    [`${head}jobs: [*ba«»]\nx-d: &later {}`, ["*base"]],
    [`${head}name: *«»`, ["*word"]],
    [`${head}jobs:\n- cache: true\n  <<: «»`, ["*base"]],
    [`${head}x-d: &self\n  <<: [*base, *«»]`, ["*base", "*other"]],
    [`${head}---\nname: *«»`, []],
    [`${head}jobs:\n- <<: *base\n  «»`, ["os", "cache"]],
    ["x-a: &base\n  os: mac\n  «»\njobs: [*base]", ["cache"]],
    ["x-a: &os «»\njobs:\n- os: *os", ["mac", "bsd"]],
    ["x-a: &os «»\njobs:\n- os: *os\nsmall: {os: *os}", ["bsd"]],
  ])("%j", async (marked, expected) => {
    expect(await labels(schema, "a.yaml", marked)).toEqual(expected);
  });
});

test("a stop in a snippet is a number unless the schema takes a string there", async () => {
  const defaultSnippets = [{ label: "both", body: { size: "${1:3}", tag: "${2:3}" } }];
  const schema = object({ size: { type: "integer" }, tag: text, on: flag }, { defaultSnippets });
  expect((await offers(schema, "a.json", '{"on": true, «»}')).accept("both")).toBe(
    '{"on": true, "size": 3, "tag": "3"}',
  );
});

test.each([
  ["a.yaml", "# yaml-language-server: $schema=«»\n", "# yaml-language-server: $schema=https://example.com/t.json\n"],
  ["a.toml", "#:schema to«»ol # why\n", "#:schema https://example.com/t.json # why\n"],
  ["a.json", '{"$schema": "«»"}', '{"$schema": "https://example.com/t.json"}'],
])("%s: a catalog's schema can be named at %j", async (file, marked, result) => {
  const { subject, text, offset } = await subjectOf(undefined, file, marked);
  const catalog = async () => [{ name: "Tool", url: "https://example.com/t.json" }];
  expect(accepted(text, (await complete({ ...subject, catalog }, offset)).at(-1))).toBe(result);
});

test("apiVersion and kind are offered before they have given a document its schema", async () => {
  expect(await labels(undefined, "a.yaml", "apiVersion: «»\nkind: CronJob")).toEqual(["batch/v1"]);
  expect(await labels(undefined, "a.yaml", "apiVersion: apps/v1\n«»")).toEqual(["kind"]);
  expect(await labels(undefined, "a.yaml", "apiVersion: apps/v1\nkind: «»")).toContain("StatefulSet");
  expect(await labels(undefined, "a.yaml", "api«»")).toEqual(["apiVersion"]);
  expect(await labels(undefined, "a.yaml", "name: a\nkind: «»")).toEqual([]);
});

describe("less common places and keywords", () => {
  const size = { enum: ["s", "l"] };
  const box = object({ size, open: flag });
  const pair = object({ a: text, b: { default: 2 } }, { required: ["a", "b"] });
  const schema = object({
    size,
    box,
    sizes: list(size),
    one: { ...list(box), maxItems: 1 },
    either: { ...box, type: ["string", "object"] },
    event: { anyOf: [size, object({ s: flag })] },
    pairs: list(pair),
    holds: { contains: size },
    verbs: { patternProperties: { "^(get|put)$": text, "^x-": text }, propertyNames: { examples: ["x-a"] } },
    raw: { defaultSnippets: [{ label: "both", bodyText: "a: $1\nb:\n\tc: 2" }] },
  });
  test.each([
    ["box: «»\n", "size", "box:\n  size: \n"],
    ["box: &b o«» # why\n", "open", "box: &b\n  open:  # why\n"],
    ["sizes:«»", "- l", "sizes:\n  - l"],
    ["size: !!str «»", "l", "size: !!str l"],
    ["pairs:\n- «»", "a: b: 2", "pairs:\n- a: \n  b: 2"],
    ["raw: «»", "both", "raw: \n  a: \n  b:\n    c: 2"],
  ])("%j takes %s", async (marked, label, result) => {
    expect((await offers(schema, "a.yaml", marked)).accept(label)).toBe(result);
  });
  test.each([
    ["either: s«»", []],
    ["event:\n  «»", ["s", "l"]],
    ["one:\n- size: s\n- «»", []],
    ["holds: [«»]", ["s", "l"]],
    ["verbs:\n  «»", ["x-a", "get", "put"]],
  ])("%j is offered %j", async (marked, expected) => {
    expect(await labels(schema, "a.yaml", marked)).toEqual(expected);
  });
});

test("without a schema, the objects beside this one give keys and values", async () => {
  expect(await labels(undefined, "a.json", '[{"id": 1, "role": "a"}, {"id": 2, «»}]')).toEqual(["role"]);
  expect(await labels(undefined, "a.toml", '[[u]]\nrole = "a"\n[[u]]\nrole = «»')).toEqual(['"a"']);
  expect(await labels(undefined, "a.yaml", "server:\n  port: 1\nlog:\n  «»")).toEqual([]);
});

test.each(['"«»"', '"op«»', "«»", '"op«»": true'])(
  "%s is completed in the middle of a long JSON text",
  async (typed) => {
    const others = '{"name": "other"},\n'.repeat(4000);
    const [before, after] = [`[${others}{"name": "a",\n`, `\n},\n${others}{}]`];
    const { labels, accept } = await offers(list(object({ name: text, open: flag })), "a.json", before + typed + after);
    expect(labels).toEqual(["open"]);
    expect(accept("open").slice(before.length, -after.length)).toBe(`"open": ${typed.includes("true")}`);
  },
);

test("front matter is completed, and the prose is not", async () => {
  const schema = object({ draft: flag });
  expect((await offers(schema, "a.md", "+++\n«»\n+++\nText\n")).accept("draft")).toBe(
    "+++\ndraft = false\n+++\nText\n",
  );
  expect(await labels(schema, "a.md", "---\ndraft: «»\n---\n")).toEqual(["true", "false"]);
  for (const marked of ["---\na: 1\n---\n«»", "«»---\na: 1\n---\n", "«»"])
    expect(await labels(schema, "a.md", marked)).toEqual([]);
});
