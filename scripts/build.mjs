// Builds packages/cli/dist: one chunk for each `import()`, so a run loads only the code it uses.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";

const cli = fileURLToPath(new URL("../packages/cli", import.meta.url));
const dist = join(cli, "dist");

const { outputFiles } = await build({
  absWorkingDir: cli,
  entryPoints: { main: "src/main.ts" },
  outdir: dist,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  write: false,
  logLevel: "warning",
});

// esbuild splits only ES modules, but Node starts CommonJS sooner: convert each chunk.
const chunks = await Promise.all(
  outputFiles.map(async ({ path, text }) => {
    const { code } = await transform(text, {
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
    });
    return { name: basename(path), code };
  }),
);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
for (const { name, code } of chunks) writeFileSync(join(dist, name), code);
