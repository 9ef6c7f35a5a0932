import { expect, test } from "vitest";
import { checkFile, memoryHost } from "../../test/check.ts";

const ROOT = "file:///project/";

function hostOver(files) {
  const uris = Object.keys(files).map((name) => new URL(name, ROOT).href);
  async function listFiles(place, _trust, deep) {
    const isIn = (uri) => uri.startsWith(place) && (deep || !uri.slice(place.length).includes("/"));
    return uris.some(isIn) ? uris.filter(isIn) : undefined;
  }
  return { ...memoryHost(files), listFiles };
}

/** Checks the number 1, which the wanted schema rejects. */
async function outcome(schema, others, refs = []) {
  const host = hostOver({ "schema.json": schema, ...others });
  const result = await checkFile("a.json", "1", { schema, host, refs: refs.map((each) => ROOT + each) });
  return result.status === "failed" ? result.diagnostics[0].message : result.status;
}

const text = ($id) => ({ $id, type: "string" });
const WEB = "https://example.com/types/text";

test.each([
  [{ $ref: WEB }, text(WEB)],
  [{ $ref: "urn:example:text" }, text("urn:example:text#")],
  [{ $id: "https://example.com/types/main", $ref: "text" }, text(WEB)],
  [{ $ref: "text" }, text("text")],
  [{ $ref: "/types/caf%C3%A9" }, text("/types/café")],
  [{ $ref: `${WEB}#/$defs/a` }, { $id: WEB, $defs: { a: { type: "string" } } }],
  [{ $ref: WEB }, { $defs: { inner: text(WEB) } }],
  [{ $ref: WEB }, { $schema: "http://json-schema.org/draft-04/schema#", id: WEB, type: "string" }],
  [{ $ref: WEB }, `$id: ${WEB}\ntype: string`],
])("%j finds %j beside it, and in a named folder", async (schema, other) => {
  expect(await outcome(schema, { "other.yaml": other, "junk.json": '{ "$id": "text' })).toBe("invalid");
  expect(await outcome(schema, { "lib/deep/other.yaml": other }, ["lib/"])).toBe("invalid");
  expect(await outcome(schema, { "lib/deep/other.yaml": other })).toContain("leads nowhere");
});

test("a named schema wins over a neighbour, and a neighbour over the network", async () => {
  const others = { [WEB]: true, "near.json": text(WEB), "lib/far.json": { $id: WEB } };
  expect(await outcome({ $ref: WEB }, others)).toBe("invalid");
  expect(await outcome({ $ref: WEB }, others, ["lib/far.json"])).toBe("valid");
});

test("a path wins over an $id", async () => {
  expect(await outcome({ $ref: "b.json" }, { "b.json": true, "c.json": text("b.json") })).toBe("valid");
});

test("an $id that only ends alike is another", async () => {
  expect(await outcome({ $ref: WEB }, { [WEB]: true, "b.json": text("https://example.org/text") })).toBe("valid");
});

test("two different files with the $id are named; copies are one", async () => {
  const urn = "urn:example:text";
  expect(await outcome({ $ref: urn }, { "b.json": text(urn), "c.json": text(urn) })).toBe("invalid");
  expect(await outcome({ $ref: urn }, { "b.json": text(urn), "c.json": { $id: urn } })).toContain(
    "b.json and c.json both have that $id",
  );
});

test("the schema that is found is held to its meta-schema", async () => {
  expect(await outcome({ $ref: WEB }, { "b.json": { $id: WEB, type: "text" } })).toContain("not a valid 2020-12");
});

test("a named folder that does not exist is an error", async () => {
  expect(await outcome({ $ref: WEB }, { [WEB]: true }, ["gone"])).toContain("gone, named by --ref");
});

test("a remote schema reaches the named folders, but nothing beside the schema that led to it", async () => {
  const others = { "https://example.com/main": { $ref: "urn:example:text" }, "b.json": text("urn:example:text") };
  expect(await outcome({ $ref: "https://example.com/main" }, others)).toContain("leads nowhere");
  expect(await outcome({ $ref: "https://example.com/main" }, others, ["b.json"])).toBe("invalid");
});

test("a file's $schema and a custom meta-schema are found by $id too", async () => {
  const meta = { $id: "urn:example:meta", $vocabulary: { "https://json-schema.org/draft/2020-12/vocab/core": true } };
  expect(await outcome({ $schema: meta.$id, type: "string" }, { "meta.json": meta })).toBe("valid");
  const host = hostOver({ "lib/b.json": text(WEB) });
  const result = await checkFile("a.json", `{ "$schema": "${WEB}" }`, { host, refs: [`${ROOT}lib/`] });
  expect(result).toMatchObject({ status: "invalid", schema: "lib/b.json" });
});

test("no other file is read while every reference is a path", async () => {
  const schema = { $ref: "b.json" };
  const host = hostOver({ "schema.json": schema, "b.json": true, "c.json": true });
  await checkFile("a.json", "1", { schema, host });
  expect(host.reads).toEqual(["schema.json", "b.json"]);
});
