// Builds packages/cli/dist: one bundle for each entry point. Within a bundle, `import()` still runs a module on first use.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const cli = fileURLToPath(new URL("../packages/cli", import.meta.url));
const dist = join(cli, "dist");
const LAUNCHER = "launcher.ts";

const common = {
  absWorkingDir: cli,
  outdir: dist,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  write: false,
  logLevel: "warning",
};

export const { outputFiles: bundles, metafile } = await build({
  ...common,
  entryPoints: readdirSync(join(cli, "src/entries"))
    .filter((name) => name !== LAUNCHER)
    .map((name) => `src/entries/${name}`),
  metafile: true,
  minifyWhitespace: true,
  lineLimit: 400,
  legalComments: "none",
  // The launcher compiles a bundle as one function, so that V8 can cache its code.
  banner: { js: '(function (require, __dirname) { "use strict";' },
  footer: { js: "})" },
});

/** The launcher reads bundles as Latin-1, which is quickest; esbuild leaves other characters in regular expressions. */
const toAscii = (text) =>
  text.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

const hash = createHash("sha256");
for (const { contents } of bundles) hash.update(contents);
const launcher = await build({
  ...common,
  entryPoints: [`src/entries/${LAUNCHER}`],
  define: { BUILD_ID: JSON.stringify(hash.digest("hex").slice(0, 16)) },
});

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
for (const { path, text } of [...bundles, ...launcher.outputFiles])
  writeFileSync(join(dist, basename(path)), toAscii(text));
