import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";
import { consumer, expectWorkingPackage, pack } from "./support/installed.ts";
import { succeed } from "./support/programs.ts";

const read = (name) => readFileSync(join(repository, name), "utf8");

test("the built package installs offline, and holds only what it ships", async () => {
  await project({ "a.json": {} }).run(["check"]); // leaves a code cache beside the bundles
  const app = consumer();
  const { tarball, names } = pack(app, join(repository, "packages/cli"), "--ignore-scripts");
  expect(names.filter((name) => !/^((bin|dist|lib|schemas(\/errata)?)\/)?\w[\w.-]*$/.test(name))).toEqual([]);
  succeed(app, ["npm", "install", "--offline", "--no-audit", tarball]);
  expectWorkingPackage(app);
});

test("the root and packages/cli describe the same package", () => {
  const published = (text) => ({ ...JSON.parse(text), scripts: undefined, devDependencies: undefined });
  const root = published(read("package.json").replaceAll("packages/cli/", ""));
  expect(root).toEqual(published(read("packages/cli/package.json")));
  expect(root.dependencies).toBeUndefined();
});

test("the examples of the library's page print what they say", () => {
  const examples = [...read("docs/library.md").matchAll(/```js\n([^`]*)\n\/\/ (.*)\n```/g)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, code, printed] of examples) {
    // Within its own folder, a package can be imported by its name.
    const output = succeed(project(), ["node", "--input-type=module", "--eval", code], { cwd: repository });
    expect(output).toBe(`${printed}\n`);
  }
});
