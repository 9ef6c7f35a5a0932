import { expect, test } from "vitest";
import { check } from "../../../test/check.ts";

const closed = (keys, required = []) => ({
  properties: Object.fromEntries(keys.map((key) => [key, {}])),
  required,
  additionalProperties: false,
});

test("closed parts that require each other's keys accept nothing", async () => {
  const schema = { allOf: [closed(["host"], ["host"]), closed(["port"], ["port"])] };
  const messages = await check(schema, "a.yaml", "«host»: a\n«port»: 1\n");
  expect(messages).toContain('the schema can accept no object here: it requires "host" in one part, and refuses it');
  expect(messages).toContain("#/allOf/1/additionalProperties does not see the keys of the other parts");
  expect(messages).not.toContain("keys allowed");
});

test("a union of one closed branch is as binding as allOf", async () => {
  const schema = { ...closed(["host"], ["host"]), oneOf: [closed(["port"], ["port"])] };
  const messages = (await check(schema, "a.yaml", "«host»: a\n«port»: 1\n")).split("\n");
  expect(messages.map((each) => each.split(":")[0])).toEqual(Array(2).fill("the schema can accept no object here"));
});

test("an optional key that another part refuses can never be used", async () => {
  const schema = { allOf: [closed(["host"]), { properties: { port: {} } }] };
  expect(await check(schema, "a.yaml", "host: a\n«port»: 1\n")).toMatch(
    /^"port" can never be used here: the schema declares/,
  );
});

test("only the keys that every closed part takes are listed", async () => {
  const schema = { allOf: [closed(["name", "host"]), closed(["name", "port"])] };
  expect(await check(schema, "a.yaml", "«colour»: red\n")).toBe(
    '"colour" is not a known key here | the keys allowed here are "name"',
  );
});

test("a key of another branch is no fault of the schema", async () => {
  const branch = (kind, key) => ({ ...closed([]), properties: { kind: { const: kind }, [key]: {} } });
  const schema = { properties: { path: {}, url: {} }, oneOf: [branch("file", "path"), branch("web", "url")] };
  expect(await check(schema, "a.yaml", "kind: file\n«url»: a\n")).toBe(
    '"url" is not a known key when kind is "file" | the keys allowed here are "kind" and "path"',
  );
});

test("unevaluatedProperties inside a part does not see the part beside it", async () => {
  const schema = { allOf: [{ properties: { host: {} }, unevaluatedProperties: false }, { properties: { port: {} } }] };
  expect(await check(schema, "a.yaml", "«port»: 1\n")).toMatch(/^"port" can never be used here/);
});
