// Files that version 0.1 wrote or read. They must go on working: add a newer sample beside them, never edit these.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";

function storedProject() {
  const app = project();
  cpSync(join(repository, "test/fixtures/stored-v1"), app.dir, { recursive: true });
  return app;
}

test("the config, the lock file and the vendored schemas still open", async () => {
  const { report, stderr } = await storedProject().check(["config"]);
  expect(stderr).toBe("");
  expect(report.files.map(({ file, status }) => `${file} ${status}`)).toEqual([
    "config/mail.queue.toml invalid",
    "config/shop.conf valid",
    "config/shop.yaml invalid",
  ]);
  expect(report.diagnostics.map(({ rule }) => rule)).toEqual(["schema/minimum", "schema/type"]);
});

test("vendor finds nothing to change in them", async () => {
  expect(await storedProject().run(["vendor", "--check"])).toMatchObject({ status: 0 });
});

test("the baseline still hides its problems", async () => {
  const { status, report } = await storedProject().check(["config", "--baseline", "baseline.json"]);
  expect({ status, baselined: report.summary.baselined }).toEqual({ status: 0, baselined: 2 });
});

test("the schema tests still run", async () => {
  const { status, stdout } = await storedProject().run(["test", "service.test.yaml"]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining("3 tests passed") });
});
