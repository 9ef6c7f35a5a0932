import { expect, test } from "vitest";
import { offers } from "../../../test/assist.ts";

const server = { type: "object", properties: { host: { type: "string" }, port: { type: "integer", default: 80 } } };
const schema = {
  type: "object",
  properties: {
    name: { type: "string" },
    mode: { enum: ["dev", "on", "a, b"] },
    debug: { type: "boolean" },
    "odd key": { const: 1 },
    server,
    servers: { type: "array", items: server },
    tags: { type: "array", items: { enum: ["x", "y, z"] } },
    limits: { default: { cpu: 1, zones: ["a", { b: true }] } },
  },
};

test.each([
  ["a.json", "{«»}", "name", '{"name": ""}'],
  ["a.json", '{"«»"}', "server", '{"server": {}}'],
  ["a.json", '{"na«»', "name", '{"name": ""'],
  ["a.json", "{\n  na«»\n}", "name", '{\n  "name": ""\n}'],
  ["a.json", '{\n  "name": "a"\n  «»\n}', "debug", '{\n  "name": "a",\n  "debug": false\n}'],
  ["a.json", '{\n  «»\n  "name": "a"\n}', "tags", '{\n  "tags": [],\n  "name": "a"\n}'],
  ["a.json", '{"de«», "name": "a"}', "debug", '{"debug": false, "name": "a"}'],
  ["a.json", '{"nm«»ae": "a"}', "name", '{"name": "a"}'],
  ["a.json", '{"server": {"host": "}" «»}}', "port", '{"server": {"host": "}", "port": 80}}'],
  ["a.json", '{"servers": [{"po«»', "port", '{"servers": [{"port": 80'],
  ["a.json", '{"mode": «»}', '"dev"', '{"mode": "dev"}'],
  ["a.json", '{"mode": "d«»\n"name": "a"}', '"dev"', '{"mode": "dev",\n"name": "a"}'],
  ["a.json", '{"tags": [«»]}', '"x"', '{"tags": ["x"]}'],
  ["a.json", '{"name" "a", "debug": t«»}', "true", '{"name" "a", "debug": true}'],
  ["a.json", "«»", "{}", "{}"],
  ["a.jsonc", '{"name": "a" // "{\n«»}', "debug", '{"name": "a", // "{\n"debug": false}'],
  ["a.json5", "{name: 'a', «»}", "debug", "{name: 'a', debug: false}"],
  ["a.json5", "{od«»}", "odd key", '{"odd key": 1}'],
  ["a.jsonl", '{"name": "a"}\n{«»}\n{"debug"\n', "name", '{"name": "a"}\n{"name": ""}\n{"debug"\n'],
  ["a.yaml", "«»", "name", "name: "],
  ["a.yaml", "name: a\nser«»\ndebug: true\n", "server", "name: a\nserver:\n  \ndebug: true\n"],
  ["a.yaml", "name: a\r\n«»", "servers", "name: a\r\nservers:\r\n  - "],
  ["a.yaml", "server:\n    ho«»\n    port: 1\n", "host", "server:\n    host: \n    port: 1\n"],
  ["a.yaml", "ser«»\n  port: 1\n", "server", "server:\n  port: 1\n"],
  ["a.yaml", "servers:\n  - «»", "port", "servers:\n  - port: 80"],
  ["a.yaml", "servers:\n  -«»", "port", "servers:\n  - port: 80"],
  ["a.yaml", "servers:\n  «»", "- host", "servers:\n  - host: "],
  ["a.yaml", "servers:\n- host: a\n  «»\n", "port", "servers:\n- host: a\n  port: 80\n"],
  ["a.yaml", "servers:\n- host: a\n«»\n", "- port", "servers:\n- host: a\n- port: 80\n"],
  ["a.yaml", "mode:«»", '"on"', 'mode: "on"'],
  ["a.yaml", "mode: &m d«» # why", "dev", "mode: &m dev # why"],
  ["a.yaml", 'mode: "d«»', "dev", "mode: dev"],
  ["a.yaml", "tags: [x, «»]", '"y, z"', 'tags: [x, "y, z"]'],
  ["a.yaml", "tags: [«»\nname: a", "x", "tags: [x\nname: a"],
  ["a.yaml", "server: {\n  host: a\n  «»\n}", "port", "server: {\n  host: a,\n  port: 80\n}"],
  ["a.yaml", "name: a\n---\n«»", "name", "name: a\n---\nname: "],
  ["a.yaml", "name: 'a\ndebug: «»", "true", "name: 'a\ndebug: true"],
  ["a.toml", "na«»", "name", 'name = ""'],
  ["a.toml", "[server]\nhost = 'a'\n«»\n[[servers]]\n", "port", "[server]\nhost = 'a'\nport = 80\n[[servers]]\n"],
  ["a.toml", "[[servers]]\nport = 1\n[[servers]]\np«»", "port", "[[servers]]\nport = 1\n[[servers]]\nport = 80"],
  ["a.toml", "server.«»", "host", 'server.host = ""'],
  ["a.toml", "ser«».host = 'a'", "server", "server.host = 'a'"],
  ["a.toml", "[ser«»", "server", "[server]"],
  ["a.toml", "[[servers]]\n[[«»]]", "servers", "[[servers]]\n[[servers]]"],
  ["a.toml", "mode =«»\nname = 'a'", '"dev"', "mode = \"dev\"\nname = 'a'"],
  ["a.toml", "server = { host = 'a' «»}", "port", "server = { host = 'a', port = 80}"],
  ["a.toml", 'tags = [\n  "x",\n  «»\n]', '"y, z"', 'tags = [\n  "x",\n  "y, z"\n]'],
  ["a.toml", "tags = [«»\nname = 'a'", '"x"', "tags = [\"x\"\nname = 'a'"],
  ["a.toml", "«»", "odd key", '"odd key" = 1'],
])("%s: %j takes %s", async (file, marked, label, result) => {
  expect((await offers(schema, file, marked)).accept(label)).toBe(result);
});

test.each([
  ["a.yaml", "limits: «»", "limits: \n  cpu: 1\n  zones:\n    - a\n    - b: true"],
  ["a.toml", "limits = «»", 'limits = { cpu = 1, zones = ["a", { b = true }] }'],
  ["a.jsonl", '{"limits": «»}', '{"limits": {"cpu": 1, "zones": ["a", {"b": true}]}}'],
])("%s: a default with parts is laid out for the format", async (file, marked, result) => {
  const { labels, accept } = await offers(schema, file, marked);
  expect(accept(labels[0])).toBe(result);
});

test.each([
  ["a.jsonc", "{ // «»\n}"],
  ["a.jsonc", "{ /* «» */ }"],
  ["a.json", "{} «»"],
  ["a.yaml", "# «»"],
  ["a.yaml", "mode: dev # «»"],
  ["a.yaml", "mode: |-\n  «»\n"],
  ["a.yaml", "name: a\n  «»\n"],
  ["a.toml", "# «»"],
  ["a.toml", 'name = """\n«»\n"""'],
  ["a.toml", "name = 'a' «»"],
])("%s: nothing is offered at %j", async (file, marked) => {
  expect((await offers(schema, file, marked)).labels).toEqual([]);
});

test("a TOML header takes only the keys that can hold a table", async () => {
  expect((await offers(schema, "a.toml", "[«»]")).labels).toEqual(["server", "[[servers]]", "limits"]);
});

test("the right spelling of a misspelt key passes the editor's filter", async () => {
  const { item } = await offers(schema, "a.json", '{"nmae«»": "a"}');
  expect([item("name").filter, item("mode").filter]).toEqual(['"nmae"', '"mode"']);
});
