import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { cliPath, project } from "../support/cli.ts";
import { APP_FILES } from "../support/editor.ts";

const script = fileURLToPath(new URL("support/eglot.el", import.meta.url));

test("Emacs with Eglot shows a diagnostic, and completes a key", async () => {
  const scratch = project({ ...APP_FILES, "app.toml": 'name = "web"\nport = "80"\n' });
  const env = scratch.environment({ env: { NODE: process.execPath, CLI: cliPath, HOME: scratch.cacheDir } });
  const args = ["--batch", "app.toml", "--load", script];
  const { stdout } = await promisify(execFile)("emacs", args, { cwd: scratch.dir, env, timeout: 120_000 });
  expect(stdout).toContain("port must be an integer");
  expect(stdout).toContain('port = "80"\nreplicas = 1');
});
