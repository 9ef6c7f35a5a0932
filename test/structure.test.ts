import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";
import { attempt } from "./support/programs.ts";

test("the check of imports finds each kind of fault, and nothing else", () => {
  const app = project({
    "packages/core/src/a.ts":
      'import {\n  join,\n} from "path";\n// process.env\nawait import("node:fs");\nprocess.exit();\n',
    "packages/core/src/a.test.ts": 'import "node:fs";\n',
    "packages/workspace/src/b.ts":
      'import type { X } from "@schemafit/language-server/x";\nexport * from "../../core/src/a.ts";\n',
    "packages/cli/src/c.ts": 'import "node:fs";\nimport "@schemafit/core/a";\nimport "../package.json";\n',
  });
  const { status, stdout } = attempt(app, ["node", join(repository, "scripts/check-imports.mjs"), app.dir]);
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "packages/core/src/a.ts:3: core imports path; have the host do that
    packages/core/src/a.ts:5: core imports node:fs; have the host do that
    packages/core/src/a.ts:6: core uses process.exit; have the host do that
    packages/workspace/src/b.ts:1: workspace may not import language-server
    packages/workspace/src/b.ts:2: ../../core/src/a.ts reaches into another package by its path
    "
  `);
});
