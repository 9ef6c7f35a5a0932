// Makes schemafit.vsix in this folder: the client as one bundle, with the built CLI beside it as the server.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyNotices } from "../../scripts/notices.mjs";

// Fetched by npx when it is needed, since it is large and nothing else uses it.
const VSCE = "@vscode/vsce@3.9.2"; // the last line of vsce that runs on Node 20
const here = fileURLToPath(new URL(".", import.meta.url));

rmSync(join(here, "dist"), { recursive: true, force: true });
const common = {
  absWorkingDir: here,
  bundle: true,
  metafile: true,
  platform: "node",
  target: "node20",
  logLevel: "error",
};
const client = await build({
  ...common,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  minify: true,
  external: ["vscode"],
});
const cli = join(here, "../cli");
const filter = (path) => !path.includes(".code-cache");
for (const part of ["bin", "dist"])
  cpSync(join(cli, part), join(here, "dist/server", part), { recursive: true, filter });
// Bundled again only to learn which packages it holds.
const server = await build({
  ...common,
  entryPoints: ["../cli/src/entries/main.ts"],
  mainFields: ["module", "main"],
  write: false,
});
writeFileSync(join(here, "dist/THIRD-PARTY-NOTICES.txt"), thirdPartyNotices([client.metafile, server.metafile], here));
cpSync(join(here, "../../LICENSE"), join(here, "dist/LICENSE"));

const flags = "--no-dependencies --allow-missing-repository --no-rewrite-relative-links --skip-license";
const packing = spawnSync(`npx --yes --ignore-scripts ${VSCE} package ${flags} --out schemafit.vsix`, {
  cwd: here,
  shell: true,
  stdio: ["ignore", 2, 2],
});
process.exitCode = packing.status ?? 1;
