import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { cliPath, project } from "../support/cli.ts";
import { APP_FILES } from "../support/editor.ts";

const script = fileURLToPath(new URL("support/neovim.lua", import.meta.url));

test.each([
  ["app.yaml", "name: web\nprot: 80\n", "name: web\nport: 80\n"],
  ["app.json", '{ "name": "é😀",\n"prot": 80 }\n', '{ "name": "é😀",\n"port": 80 }\n'],
  ["app.toml", 'name = "web"\nprot = 80\n', 'name = "web"\nport = 80\n'],
])("Neovim shows a diagnostic in %s, and completion mends it", async (file, text, mended) => {
  const scratch = project({ ...APP_FILES, [file]: text });
  const env = scratch.environment({ env: { NODE: process.execPath, CLI: cliPath, XDG_CACHE_HOME: scratch.cacheDir } });
  const args = ["--headless", "--clean", "-n", file, "-S", script];
  const { stdout } = await promisify(execFile)("nvim", args, { cwd: scratch.dir, env, timeout: 120_000 });
  const seen = JSON.parse(stdout);
  expect(seen.diagnostics).toEqual([{ line: 2, message: expect.stringContaining('"port"') }]);
  expect(seen.labels).toEqual(["port", "mode", "replicas", "limits"]);
  expect(seen.cleared).toBe(true);
  expect(scratch.read(file)).toBe(mended);
});
