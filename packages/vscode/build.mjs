// Makes schemafit.vsix in this folder: the client as one bundle, with the built CLI beside it as the server.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

// Fetched by npx when it is needed, since it is large and nothing else uses it.
const VSCE = "@vscode/vsce@3.9.2"; // the last line of vsce that runs on Node 20
const here = fileURLToPath(new URL(".", import.meta.url));

rmSync(join(here, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: here,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  minify: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  external: ["vscode"],
  logLevel: "warning",
});
for (const part of ["bin", "dist"])
  cpSync(join(here, "../cli", part), join(here, "dist/server", part), { recursive: true });
cpSync(join(here, "../../LICENSE"), join(here, "dist/LICENSE"));

const flags = "--no-dependencies --allow-missing-repository --no-rewrite-relative-links --skip-license";
const packing = spawnSync(`npx --yes --ignore-scripts ${VSCE} package ${flags} --out schemafit.vsix`, {
  cwd: here,
  shell: true,
  stdio: ["ignore", 2, 2],
});
process.exitCode = packing.status ?? 1;
