import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

const FILES = { "app.json": { properties: { port: { $ref: "lib/port.yaml" } } }, "lib/port.yaml": "type: integer\n" };

test("the bundle goes to standard output, or to a file in the syntax of its name", async () => {
  const { run, read } = project(FILES);
  const { status, stdout } = await run(["bundle", "app.json"]);
  expect([status, JSON.parse(stdout).$defs]).toEqual([0, { port: { type: "integer" } }]);
  expect(await run(["bundle", "app.json", "-o", "dist/app.yaml"])).toMatchObject({ status: 0, stdout: "" });
  expect(read("dist/app.yaml")).toContain("$defs:\n  port:\n    type: integer\n");
  expect((await run(["diff", "app.json", "dist/app.yaml", "--direction", "both", "--strict"])).status).toBe(0);
});

test("a source is never overwritten", async () => {
  const { run, read } = project(FILES);
  expect((await run(["bundle", "app.json", "-o", "lib/port.yaml"])).status).toBe(2);
  expect(read("lib/port.yaml")).toBe(FILES["lib/port.yaml"]);
});

test("a reference that leads nowhere is status 2, with its place", async () => {
  const { run } = project({ "app.yaml": "items:\n  $ref: gone.json\n" });
  expect(await run(["bundle", "app.yaml"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("app.yaml:2:9:"),
  });
});

const $schema = "http://json-schema.org/draft-07/schema#";

test("a root reference in draft 7 goes inside allOf, where it hides no definitions", async () => {
  const { run } = project({ "app.json": { $schema, $ref: "lib/port.json" }, "lib/port.json": { $schema, minimum: 1 } });
  const { stdout, stderr } = await run(["bundle", "app.json"]);
  expect([JSON.parse(stdout), stderr]).toEqual([
    { $schema, allOf: [{ $ref: "#/definitions/port" }], definitions: { port: { minimum: 1 } } },
    "",
  ]);
});

test("keywords that are dropped beside a reference get a notice, and descriptions do not", async () => {
  const { run } = project({
    "app.json": {
      $schema,
      properties: { a: { $ref: "#/definitions/n", maximum: 9 }, b: { $ref: "#/definitions/n", description: "B" } },
      definitions: { n: { type: "integer" } },
    },
  });
  const { status, stderr } = await run(["bundle", "app.json"]);
  expect([status, stderr.match(/.*left out/g)]).toEqual([
    0,
    ["schemafit: app.json#/properties/a: maximum beside $ref was left out"],
  ]);
});
