import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

test.each(["validate", "lint"])("%s runs check, unless it is a path", async (word) => {
  const app = project({ "port.json": { type: "integer" }, "a.yaml": "eighty\n" });
  const { status, stdout, stderr } = await app.run([word, "--schema", "port.json", "a.yaml"]);
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining("[schema/type]"),
    expect.stringContaining("schemafit check"),
  ]);
  app.write(`${word}/b.json`, "{}");
  const { files } = JSON.parse((await app.run([word, "--format", "json"])).stdout);
  expect(files.map(({ file }) => file)).toEqual([`${word}/b.json`]);
});

test.each([["fmt", "a.json"], ["infer", "a.json"], ["query", "n", "a.json"], ["explain"], ["completion", "bash"]])(
  "%s accepts --offline",
  async (...words) => {
    expect(await project({ "a.json": { n: 1 } }).run([...words, "--offline"])).toMatchObject({ status: 0, stderr: "" });
  },
);

test("a file named as a schema is linted as one, in the draft that it is read in", async () => {
  const { report } = await project({
    "app.schema.json": { type: "array", prefixItems: [{ minlength: 1 }] },
    "db.schema.yaml": "properties: { port: { type: int } }\n",
    "avro.schema.json": { type: "record", name: "User", fields: [] },
    "plain.json": { type: "array", minitems: 1 },
  }).check();
  expect(report.diagnostics.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    "app.schema.json lint/misspelt-keyword",
    "db.schema.yaml lint/type-name",
  ]);
});
