// These build from a fresh clone, so they need the npm registry.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { consumer, expectWorkingPackage, pack } from "../support/installed.ts";
import { asFreshClone, attempt, succeed } from "../support/programs.ts";

test("npm builds a branch that it installs from Git", () => {
  const app = consumer();
  const address = `git+${pathToFileURL(asFreshClone(project()).dir)}`;
  succeed(app, ["npm", "install", "--no-audit", "--allow-git=all", address]);
  expectWorkingPackage(app);
});

// One test, since each clone has to be built.
test("in a fresh clone, npm start shows the mistakes of the examples, and both folders pack to one package", () => {
  const clone = asFreshClone(project());
  const started = attempt(clone, ["npm", "start"]);
  expect(started).toMatchObject({ status: 0, stdout: expect.stringMatching(/^examples\/\S+:\d+:\d+: error: /m) });
  expect(started.output).not.toMatch(/npm (error|ERR!)/);

  const [ofCli, ofRoot] = ["packages/cli", "."].map((folder) => {
    const { names } = pack(consumer(), join(clone.dir, folder), "--ignore-scripts");
    return names.map((name) => name.replace("packages/cli/", "")).sort();
  });
  expect(ofRoot).toEqual(ofCli);
  expect(succeed(clone, ["git", "status", "--porcelain"])).toBe("");

  clone.write("examples/schemafit.json", { schemas: 5 });
  expect(attempt(clone, ["node", "scripts/start.mjs"]).status).toBe(2);
});
