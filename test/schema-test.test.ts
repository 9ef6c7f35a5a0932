import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

const SCHEMA = `$schema: https://json-schema.org/draft/2020-12/schema
required: [name]
additionalProperties: false
properties:
  name: {type: string, minLength: 1, examples: [web]}
  port: {$ref: port.json}
`;
const FILES = { "app.yaml": SCHEMA, "port.json": '{"maximum": 9}' };

async function runTests(files, ...flags) {
  const { status, stdout } = await project({ ...FILES, ...files }).run(["test", "--format", "json", ...flags]);
  return { status, ...JSON.parse(stdout) };
}

test("failures say where the example is, and what the schema said", async () => {
  const { run } = project({
    ...FILES,
    "app.test.yaml": `version: 1
schema: app.yaml
valid:
  - data: {name: a}
  - name: high port
    data: {name: a, port: 10}
invalid:
  - data: {name: a}
  - {data: {name: ""}, rule: schema/minLength, pointer: /name}
  - {data: {name: 1, port: 10}, rule: schema/type, pointer: /port}
`,
  });
  expect(await run(["test"])).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "",
      "stdout": "app.test.yaml:6:11: failed: "high port" must be valid, but the schema rejects it
      app.test.yaml:6:27: port must be at most 9, but is 10 [schema/maximum at "/port"]
    app.test.yaml:8:11: failed: this example must be invalid, but the schema accepts it
    app.test.yaml:10:12: failed: this example must be rejected for schema/type at "/port", but is rejected only for other reasons
      app.test.yaml:10:19: name must be a string, but is the number 1 [schema/type at "/name"]
      app.test.yaml:10:28: port must be at most 9, but is 10 [schema/maximum at "/port"]

    3 of 6 tests failed.
    ",
    }
  `);
});

test("example files are found from the test file, in any syntax, and each document is a test", async () => {
  const { status, tests } = await runTests({
    "tests/app.toml":
      'version = 1\nschema = "../app.yaml"\nschemaExamples = false\n[[valid]]\nfile = "good"\n[[invalid]]\nfile = "bad/*.jsonl"\n',
    "tests/good/a.json": { $schema: "../../app.yaml", name: "a" },
    "tests/bad/b.jsonl": '{}\n{"name": "b"}\n',
  });
  expect(status).toBe(1);
  expect(tests.map(({ file, line, passed }) => `${file}:${line} ${passed}`)).toEqual([
    "tests/good/a.json:1 true",
    "tests/bad/b.jsonl:1 true",
    "tests/bad/b.jsonl:2 false",
  ]);
});

test("a schema's own examples are run against their subschema", async () => {
  const { status, tests } = await runTests({ "app.yaml": SCHEMA.replace("[web]", '[web, ""]') }, "app.yaml");
  expect(status).toBe(1);
  expect(tests).toMatchObject([
    { passed: true },
    { passed: false, line: 5, column: 54, name: "#/properties/name/examples/1" },
  ]);
});

test("the official suite's format is run", async () => {
  const tests = [
    { description: "low", data: 1, valid: true },
    { description: "high", data: 10, valid: true },
  ];
  const report = await runTests(
    { "suite.json": [{ description: "ports", schema: { $ref: "port.json" }, tests }] },
    "suite.json",
  );
  expect(report.tests).toMatchObject([
    { passed: true },
    { name: "ports: high", diagnostics: [{ rule: "schema/maximum" }] },
  ]);
});

test("coverage counts every keyword that an example fails, not just the first", async () => {
  const file = { version: 1, schema: "app.yaml", invalid: [{ data: { name: 1, other: 1 } }] };
  const { coverage } = await runTests({ "app.test.json": file }, "--coverage");
  expect(coverage).toMatchObject({ keywords: 5, reached: 4, failed: 2 });
  expect(coverage.gaps.map(({ file, pointer, reached }) => `${file}#${pointer} ${reached}`)).toEqual([
    "app.yaml#/required true",
    "app.yaml#/properties/name/minLength true",
    "port.json#/maximum false",
  ]);
});

test.each([
  ["version: 1\nschema: app.yaml\nvaild: []\n", 3, /vaild/],
  ["version: 2\nschema: app.yaml\nvalid: []\n", 1, /version/],
  ["version: 1\nschema: gone.yaml\nvalid: []\n", 2, /gone.yaml does not exist/],
  ["version: 1\nschema: {type: text}\nvalid: []\n", 2, /not a valid 2020-12 schema/],
  ["version: 1\nschema: app.yaml\nvalid:\n  - file: none/*.json\n", 4, /none/],
  ["version: 1\nschema: app.yaml\nvalid: [\n", 3, /./],
])("a test file that cannot be run is status 2, and the others still run: %j", async (text, line, message) => {
  const { status, errors, summary } = await runTests({ "a.test.yaml": text });
  expect([status, summary.passed]).toEqual([2, 1]);
  expect(errors).toMatchObject([{ file: "a.test.yaml", line, message: expect.stringMatching(message) }]);
});

test("a counter-example that does not parse is no pass", async () => {
  const file = { version: 1, schema: "app.yaml", invalid: [{ file: "bad.json" }] };
  expect(await runTests({ "a.test.json": file, "bad.json": "{,}" })).toMatchObject({
    status: 2,
    errors: [{ file: "bad.json" }],
  });
});

test("finding no test is status 2", async () => {
  const { run } = project({ "tsconfig.test.json": { version: 1 }, "a.json": { type: "string" } });
  expect(await run(["test"])).toMatchObject({ status: 2, stdout: expect.stringContaining("no test was found") });
  expect((await run(["test", "a.json"])).status).toBe(2);
});

test("the CI formats carry failures, files that cannot be run, and gaps in coverage", async () => {
  const { run } = project({
    "size.json": { type: "integer", maximum: 9 },
    "good.test.yaml": "version: 1\nschema: size.json\nvalid: [{data: 1}]\n",
    "bad.test.yaml": "version: 1\nschema: size.json\nvalid:\n  - {name: large, data: 10}\n",
    "lost.test.yaml": "version: 1\nschema: nowhere.json\nvalid: [{data: 1}]\n",
  });
  expect(await run(["test", "--coverage", "--format", "github"])).toMatchInlineSnapshot(`
    {
      "status": 2,
      "stderr": "",
      "stdout": "::error file=bad.test.yaml,line=4,endLine=4,col=25,endColumn=25,title=schemafit test/failed::"large" must be valid, but the schema rejects it: the document must be at most 9, but is 10 [schema/maximum at ""]
    ::error file=lost.test.yaml,line=2,endLine=2,col=9,endColumn=9,title=schemafit load/schema-not-found::the schema nowhere.json does not exist
    ::notice file=size.json,line=2,endLine=2,col=3,endColumn=3,title=schemafit test/uncovered::no example made type fail
    ",
    }
  `);
  expect((await run(["test", "--format", "junit"])).stdout).toContain('tests="3" failures="1" errors="1"');
  const { status, stdout } = await run(["test", "bad.test.yaml", "--format", "sarif"]);
  expect([status, JSON.parse(stdout).runs[0].results.map(({ ruleId }) => ruleId)]).toEqual([1, ["test/failed"]]);
});
