import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { asFreshClone } from "../support/programs.ts";
import { runAction } from "./support/action.ts";

test("the action builds itself, annotates, writes SARIF and takes its inputs as text", () => {
  const source = asFreshClone(project());
  const odd = "it's $(touch marker) `x`.json";
  const app = project({
    "service/app.schema.json": { properties: { port: { type: "integer" } } },
    "service/bad.yaml": "port: eighty\n",
    "service/good one.yaml": "port: 80\nextra: 1\n",
    [`service/${odd}`]: { port: 80 },
  });
  const run = (inputs) =>
    runAction(source, app, { "working-directory": "service", schema: "app.schema.json", ...inputs });

  expect(run({})).toMatchObject({
    status: 1,
    outputs: "status=1\n",
    stdout: expect.stringMatching(/^::error file=service\/bad.yaml,line=1,/m),
  });
  expect(run({ paths: `good one.yaml\n${odd}\n` })).toMatchObject({ status: 0, outputs: "status=0\n" });
  expect(existsSync(join(app.dir, "service/marker"))).toBe(false);
  expect(run({ paths: "good one.yaml", args: "--strict\n--max-warnings 0" }).status).toBe(1);
  expect(run({ paths: "good one.yaml" }).stdout).not.toContain("is built first");
  app.write("service/schemafit.json", { refs: ["../.."] });
  expect(run({ untrusted: "true" })).toMatchObject({ status: 2, stderr: expect.stringContaining("--untrusted") });
  app.write("service/schemafit.json", {});
  expect(run({ shard: "9/2" })).toMatchObject({ status: 2, outputs: "status=2\n" });

  expect(run({ "sarif-file": "out.sarif" }).status).toBe(1);
  expect(JSON.parse(app.read("service/out.sarif")).runs[0].results).toMatchObject([{ ruleId: "schema/type" }]);
});
