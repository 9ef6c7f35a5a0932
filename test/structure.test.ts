import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";
import { attempt } from "./support/programs.ts";

test("the structure check finds each kind of fault, and nothing else", () => {
  const app = project({
    "packages/core/src/entries/index.ts": 'export { check } from "../check/check.ts";\n',
    "packages/core/src/check/check.ts": 'import "../schema/node.ts";\nexport const check = 1;\n',
    "packages/core/src/check/check.test.ts": 'import "node:fs";\n',
    "packages/core/src/schema/node.ts": 'import type { check } from "../check/check.ts";\nimport "node:fs";\n',
    "packages/workspace/src/deep.ts": 'import "../../core/src/check/check.ts";\n',
    "packages/workspace/src/fine.ts": 'import "../../core/src/entries/index.ts";\nimport "node:fs";\n',
    "packages/syntax/src/up.ts": 'import "../../core/src/entries/index.ts";\n',
  });
  const depcruise = join(repository, "node_modules/.bin/depcruise");
  const config = join(repository, ".dependency-cruiser.mjs");
  const { status, stdout } = attempt(app, [depcruise, "--config", config, "packages"]);
  expect(status).not.toBe(0);
  expect([...stdout.matchAll(/error ([\w-]+): packages\/(\S+)/g)].map(([, rule, file]) => [rule, file]).sort()).toEqual(
    [
      ["no-circle", "core/src/check/check.ts"],
      ["no-node-module-below-the-host", "core/src/schema/node.ts"],
      ["other-packages-only-through-entry-points", "workspace/src/deep.ts"],
      ["schema-uses-only-floors-below", "core/src/schema/node.ts"],
      ["syntax-imports-only-packages-below", "syntax/src/up.ts"],
    ],
  );
});
