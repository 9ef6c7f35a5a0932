import { expect, test } from "vitest";
import { check, fixed } from "../../test/check.ts";

const closed = (properties) => ({ properties, additionalProperties: false });
const unchanged = async (schema, text) => expect(await fixed(schema, "a.json", text)).toBe(text);

test("a key is not renamed to one that its value does not fit", async () => {
  const properties = { engines: { type: "object" } };
  for (const schema of [{ properties }, closed(properties)]) {
    await unchanged(schema, `{"engine":"node 20"}`);
    expect(await check(schema, "a.json", `{«"engine"»:"node 20"}`)).toContain("and change its value");
    expect(await fixed(schema, "a.json", `{"engine":{}}`)).toBe(`{"engines":{}}`);
  }
});

test("of two keys that are equally near, both are named and neither is chosen", async () => {
  const schema = closed({ mask: {}, task: {} });
  await unchanged(schema, `{"bask":1}`);
  expect(await check(schema, "a.json", `{«"bask"»:1}`)).toContain(`did you mean "mask" or "task"?`);
  expect(await fixed({ ...schema, required: ["task"] }, "a.json", `{"bask":1}`)).toBe(`{"task":1}`);
  expect(await fixed(closed({ mask: { type: "string" }, task: {} }), "a.json", `{"bask":1}`)).toBe(`{"task":1}`);
});

test("a key keeps its digits, and does not become another word", async () => {
  await unchanged(closed({ ipv4Address: {} }), `{"ipv6Address":1}`);
  await unchanged({ ...closed({ isNullOrEmpty: {} }), required: ["isNullOrEmpty"] }, `{"isNull":1}`);
});

test("codes, versions and ties among listed values get no guess", async () => {
  const currencies = [..."ABCDEFGHIJKLMNOPQRSTUVWXY"].map((letter) => `${letter}${letter}D`);
  await unchanged({ enum: ["UP008", "E501"] }, `"UP038"`);
  await unchanged({ enum: ["TC003"] }, `"TCH003"`);
  await unchanged({ enum: currencies }, `"AAE"`);
  await unchanged({ enum: ["node18"] }, `"node20"`);
  await unchanged({ enum: [3.1, 3.9] }, `"3.10"`);
  await unchanged({ enum: ["mask", "task"] }, `"bask"`);
  expect(await fixed({ enum: ["UP008"] }, "a.json", `"up008"`)).toBe(`"UP008"`);
  expect(await fixed({ enum: ["GET", "POST"] }, "a.json", `"GTE"`)).toBe(`"GET"`);
  expect(await fixed({ enum: ["node18"] }, "a.json", `"ndoe18"`)).toBe(`"node18"`);
});
