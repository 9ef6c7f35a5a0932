import { expect, test } from "vitest";
import { check, checkFile, fixed, memoryHost } from "../../../test/check.ts";
import { SchemaLoader } from "../../load/loader.ts";
import { valueScreen } from "./screen.ts";
import { levelsForStream } from "./wanted.ts";

const bare = (file, marked, options) => check(undefined, file, marked, options);

test("drift points at the rarer form, also deep in the records", async () => {
  expect(await bare("a.json", `[{"u":{"id":«"1"»}},{"u":{"id":2}},{"u":{"id":3}},{"u":{}}]`)).toMatchInlineSnapshot(
    `"id is the string "1" here, but a number in 2 other records | remove the quotes"`,
  );
  expect(await bare("a.json", `[{"item":[{},{}]},{"item":«{"a":1}»},{"item":[{}]}]`)).toMatchInlineSnapshot(
    `"item is an object here, but a list in 2 other records | make it a list of one item"`,
  );
  await bare("a.json", `[{"on":true},{"on":«"false"»}]`);
  await bare("a.json", `[{"ports":[80,«"443"»,8080]}]`);
  await bare("a.toml", `[[s]]\nport = 1\n[[s]]\nport = «"2"»\n[[s]]\nport = 3\n`, {
    rules: { "data/type-drift": "warning" },
  });
});

test("settings, tuples, codes with leading zeros and separate lists do not drift", async () => {
  await bare("a.json", `{"overrides":[{"files":"*.md"},{"files":["*.js","*.ts"]}]}`);
  await bare("a.json", `[["1",2],["3",4],["5",6]]`);
  await bare("a.json", `[{"zip":"01234"},{"zip":90210}]`);
  await bare("a.json", `{"a":[{"id":1},{"id":2}],"b":[{"id":"1"},{"id":"2"}]}`);
});

test("what goes wrong in many records is said once", async () => {
  const line = `{"id":9007199254740993}\n`;
  expect(await bare("a.jsonl", `{"id":«9007199254740993»}\n${line.repeat(9)}`)).toMatchInlineSnapshot(
    `"id is too large for a double: JavaScript reads it as 9007199254740992 (likewise in 9 more places) | write it as a string"`,
  );
});

test("a line's pointer starts at that line", async () => {
  const { diagnostics } = await checkFile("a.jsonl", `{"n":1}\n\n{"n":2}\n{"n":"3"}\n`);
  expect(diagnostics).toMatchObject([{ line: 4, pointer: "/n", rule: "data/type-drift" }]);
});

test("a schema has the last word on what it describes", async () => {
  const either = { type: ["integer", "string"] };
  await check({ items: { properties: { id: either } } }, "a.json", `[{"id":1,"n":1},{"id":"2","n":«"2"»}]`);
  await check({ properties: { id: {}, ID: {} } }, "a.json", `{"id":1,"ID":2}`);
  await check({ items: { type: ["string", "null"] } }, "a.json", `["a",null,"b"]`);
  await check(
    { additionalProperties: { type: "number" } },
    "a.yaml",
    "version: 3.10\nmode: 0755\nn: 9007199254740993\n",
  );
  expect(await check({ items: { type: "integer" } }, "a.json", `[1,«"2"»,3]`)).toContain("must be an integer");
});

test("a schema that takes a string or a number does not excuse a lost digit", async () => {
  await check({ additionalProperties: { type: ["string", "number"] } }, "a.yaml", "python-version: «3.10»\n");
});

test("secrets are not quoted, in messages or in fixes", async () => {
  const texts = {
    "a.yaml": "password: 07555\napi_key: 08912\ntoken: 9007199254740993\n",
    "a.json": `[{"password":1111},{"password":"4711"},{"secret":"{\\"k\\":4711}"}]`,
  };
  for (const [file, text] of Object.entries(texts)) {
    const { diagnostics } = await checkFile(file, text, { excerpts: true });
    expect(diagnostics.length).toBeGreaterThan(1);
    expect(JSON.stringify(diagnostics)).not.toMatch(/755|493|8912|90071|4711|1111/);
  }
});

test("YAML scalars that are meant as text are found wherever they stand, and once for an anchor", async () => {
  const text = "lang: &x «no» # c\nb: *x\nc: [se, «no»]\n«off»: 1\nname:\n  «On»\ncode: !!str no\nzip: «08540»\n";
  expect(await bare("a.yaml", text)).toMatchInlineSnapshot(`
    "no is the string "no" in YAML 1.2, but the boolean false in YAML 1.1 | put it in quotes
    no is the string "no" in YAML 1.2, but the boolean false in YAML 1.1 | put it in quotes
    off is the string "off" in YAML 1.2, but the boolean false in YAML 1.1 | put it in quotes
    On is the string "On" in YAML 1.2, but the boolean true in YAML 1.1 | put it in quotes
    08540 is read as the number 8540 | put it in quotes"
  `);
  const choices = "Default: «No»\nAllowed: [«Yes», «No»]\n";
  for (const one of [choices, "«NO»: Norway\n", "homeCountry: «NO»\r\n", "a: 1\n---\n- «1:30»\n", "zip: «02134»\n"])
    await bare("a.yaml", one);
});

test("where the file's reader is known, only its reading counts", async () => {
  await bare("a.yaml", "%YAML 1.2\n---\ncountry: NO\n");
  await bare("compose.yaml", "services:\n  ssh:\n    ports:\n      - 22:22\n");
  expect(await bare("a.yaml", "%YAML 1.1\n---\ncountry: «NO»\n")).toContain("is read as the boolean false");
});

test("switches, file modes and grouped digits are what YAML 1.1 makes of them", async () => {
  await bare("a.yaml", "become: yes\nunique_name: no\nflags: [on, off, on]\ndefaultMode: 0400\nsize: 1_000\n");
});

test("the rules for records leave settings alone, unless the user sets their level", async () => {
  const settings = String.raw`{"steps":[{"n":1},{"n":«"2"»},{"n":3}],"body":«"{\"a\":1}"»,"id":1,«"ID"»:2}`;
  await bare("a.json", settings.replace(/[«»]/g, ""));
  await bare("a.json", settings, { rules: { "data/*": "warning" } });
  await bare("a.yaml", `- n: 1\n- n: "2"\n- n: 3\n`);
  await bare("a.json", `{"total":5,"data":[{"n":1},{"n":«"2"»},{"n":3},{"n":4},{"n":5}]}`);
});

test("a version in quotes is no drift from those that need none", async () => {
  await bare("a.json", `[{"python":3.8},{"python":3.9},{"python":"3.10"}]`);
});

test("keys are compared whatever was seen before, and `__proto__` is one of them", async () => {
  await bare("a.json", `[{"Name":1},{"name":1},{"name":1,«"Name"»:2},{"__proto__":1,«"__PROTO__"»:2}]`);
});

test("joiners in words and emoji are not invisible characters", async () => {
  await bare(
    "a.json",
    `{"\u0645\u06cc\u200c\u0631\u0648\u0645":1,"\u{1f469}\u200d\u{1f4bb}":2,"Your name: ":3,«"a\u200bb"»:4}`,
  );
  const taken = `{"id":1,"id\u200b":2}`;
  expect(await fixed(undefined, "a.json", taken)).toBe(taken);
});

test("a thousand levels are walked", async () => {
  await bare("a.json", `${'[0,{"a":'.repeat(499)}«9007199254740993»${"}]".repeat(499)}`);
});

test("the screen agrees with the levels and with the schema", () => {
  const schema = new SchemaLoader(memoryHost({})).fromValue({ properties: { body: { type: "string" } } });
  const encoded = { body: `{"a":1}` };
  expect([valueScreen(undefined)(encoded), valueScreen(undefined)(encoded, schema)]).toEqual([true, false]);
  expect(valueScreen({ "data/*": "off" })).toBeUndefined();
  const drifting = [{ id: 1 }, { id: "2" }];
  expect(valueScreen(levelsForStream(undefined), true)(drifting)).toBe(false);
  expect(valueScreen(levelsForStream({ "data/*": "error" }), true)(drifting)).toBe(true);
});
