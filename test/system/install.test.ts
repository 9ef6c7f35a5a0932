// These build from a fresh clone, so they need the npm registry.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { consumer, expectWorkingPackage, pack } from "../support/installed.ts";
import { asFreshClone, attempt, succeed } from "../support/programs.ts";

test("the tarballs of the root and of packages/cli hold the same files, and work", () => {
  const clone = asFreshClone(project());
  const [ofCli, ofRoot] = ["packages/cli", "."].map((folder) => {
    const app = consumer();
    const { tarball, names } = pack(app, join(clone.dir, folder));
    succeed(app, ["npm", "install", "--offline", "--no-audit", tarball]);
    expectWorkingPackage(app);
    return names.map((name) => name.replace("packages/cli/", "")).sort();
  });
  expect(ofRoot).toEqual(ofCli);
  expect(succeed(clone, ["git", "status", "--porcelain"])).toBe("");
});

test("an install from Git works", () => {
  const app = consumer();
  succeed(app, ["npm", "install", "--no-audit", `git+${pathToFileURL(asFreshClone(project()).dir)}`]);
  expectWorkingPackage(app);
});

test("npm start shows the mistakes of the examples, and fails only when it cannot check", () => {
  const clone = asFreshClone(project());
  const started = attempt(clone, ["npm", "start"]);
  expect(started).toMatchObject({ status: 0, stdout: expect.stringMatching(/^examples\/\S+:\d+:\d+: error: /m) });
  expect(started.output).not.toMatch(/npm (error|ERR!)/);
  clone.write("examples/schemafit.json", { schemas: 5 });
  expect(attempt(clone, ["npm", "start"]).status).toBe(2);
});
