// Builds packages/cli/dist: a launcher, a bundle with all commands, and two that start sooner, for `check` and `lsp`.

import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { directImports } from "./direct-imports.mjs";
import { inRepository } from "./repository.mjs";

const cli = inRepository("packages/cli");
const dist = join(cli, "dist");

const common = {
  absWorkingDir: cli,
  outdir: dist,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  plugins: [directImports],
  // Code from V8's cache has no module loader for import(), so Node's own modules are required instead.
  supported: { "dynamic-import": false },
  sourcemap: "linked",
  sourcesContent: false,
  write: false,
  logLevel: "warning",
};

const bundles = await build({
  ...common,
  entryPoints: ["src/entries/check.ts", "src/entries/lsp.ts", "src/entries/main.ts"],
  // Reading the source is a large part of start-up. DEBUG_BUILD keeps the names, for profiles.
  minify: !process.env.DEBUG_BUILD,
  lineLimit: 400,
  legalComments: "none",
  // As a module the bundle runs; as a script, which V8 can cache, it gives a function for the launcher to call.
  banner: { js: "(run => this === globalThis ? run : run(require, __dirname))(function (require, __dirname) {" },
  footer: { js: "})" },
  metafile: true,
});
export const { metafile } = bundles;

const hash = createHash("sha256");
for (const { contents } of bundles.outputFiles) hash.update(contents);
const launcher = await build({
  ...common,
  entryPoints: ["src/entries/launcher.ts"],
  define: { BUILD_ID: JSON.stringify(hash.digest("hex").slice(0, 16)) },
});

/** The launcher reads a bundle as Latin-1, which needs no decoding; esbuild leaves other characters in patterns. */
const toAscii = (text) =>
  text.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
for (const { path, text } of [...bundles.outputFiles, ...launcher.outputFiles]) writeFileSync(path, toAscii(text));
