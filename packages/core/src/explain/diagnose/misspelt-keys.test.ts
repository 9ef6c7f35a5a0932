import { expect, test } from "vitest";
import { check, fixed } from "../../../test/check.ts";

const properties = {
  port: { type: "integer" },
  timeout: { type: "integer" },
  "log-level": { enum: ["info", "debug"] },
  name: { type: "string" },
  hosts: { type: "array" },
};
const open = { properties, required: ["port"] };
const closed = { ...open, additionalProperties: false };

test.each([
  ["app.yaml", "«prot»: 1"],
  ["app.json", '{ «"Port"»: 1 }'],
  ["app.toml", "«prt» = 1"],
])("a misspelt required key is one error, at the key, in %s", async (file, marked) => {
  for (const schema of [open, closed]) {
    expect(await check(schema, file, marked)).toMatch(
      /^"\w+" is not a known key here; did you mean "port"\? \| rename it to "port"$/,
    );
  }
});

test("a key that is already there is never suggested", async () => {
  expect(await check(closed, "a.yaml", "port: 1\n«prot»: 2")).not.toContain("did you mean");
  expect(await fixed(closed, "a.yaml", "prot: 1\npotr: 2")).toBe("port: 1\npotr: 2");
});

test("in a map, a misspelt key is not judged as a free one", async () => {
  const schema = { properties, additionalProperties: { type: "object" } };
  expect(await check(schema, "a.yaml", "«timout»: 1")).toContain('did you mean "timeout"?');
});

test.each([
  ["a.yaml", "port: '80' # web\n'timout': 3\nlog_level: debug\n", "port: 80 # web\n'timeout': 3\nlog-level: debug\n"],
  [
    "a.yaml",
    "port: 1\nname: 1.10\nhosts: a,b\nlog-level: 'dbug'",
    'port: 1\nname: "1.10"\nhosts: ["a,b"]\nlog-level: \'debug\'',
  ],
  ["a.json", '{"port":"80","name":true,"hosts":{"a":1}}', '{"port":80,"name":"true","hosts":[{"a":1}]}'],
  ["a.toml", "port = 1\nhots = []\nname = 7\n", 'port = 1\nhosts = []\nname = "7"\n'],
])("fixes change only the mistaken bytes: %s %j", async (file, before, after) => {
  expect(await fixed(closed, file, before)).toBe(after);
});

test("a misspelt TOML table is renamed wherever it is spelt", async () => {
  const schema = { properties: { server: {} }, additionalProperties: false };
  expect(await fixed(schema, "a.toml", "[sever.a]\n[sever.b]\n")).toBe("[server.a]\n[server.b]\n");
});

test("a mistake behind two aliases is one error, where it is written", async () => {
  const schema = { properties: { a: closed, b: closed } };
  expect(
    await check(schema, "a.yaml", "base: &x { port: «no» }\na: *x\nb: { <<: *x }", { rules: { "data/*": "off" } }),
  ).toBe('port must be an integer, but is the string "no"');
});
