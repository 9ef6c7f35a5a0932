import { join } from "node:path";
import { expect, test } from "vitest";
import { services } from "../check/fixture.ts";
import { repository } from "../support/cli.ts";

const sarifSchema = join(repository, "../shared/data/schemastore/schemas/sarif-2.1.0.json");

test("the SARIF report fits the standard's schema", async () => {
  const { run, check } = services({
    "conf/app.yaml": 'port: "8080"\nlegacy: true\n',
    "conf/db.json": '{"port": 1, "port": 2}',
    "conf/é [1] #%.json": "[1,]",
  });
  await run(["check", "conf", "gone.json", "--format", "sarif", "--output", "out.sarif"]);
  const verdict = await check(["out.sarif", "--schema", sarifSchema, "--quiet"]);
  expect(verdict).toMatchObject({ status: 0, report: { diagnostics: [], files: [{ status: "valid" }] } });
});
