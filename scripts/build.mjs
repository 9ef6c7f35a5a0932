// Builds packages/cli/dist: a launcher, and the layers of code that it loads on first use.
import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { assignLayers } from "./layers.mjs";

const cli = fileURLToPath(new URL("../packages/cli", import.meta.url));
const dist = join(cli, "dist");
const ENTRY_POINTS = { main: "src/entries/main.ts", worker: "src/entries/worker.ts" };
/** What every run of `check` needs. */
const START_UP = [ENTRY_POINTS.main, "src/commands/check/command.ts", "../syntax/src/parse/json/parser.ts"];

const common = {
  absWorkingDir: cli,
  outdir: dist,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  write: false,
  logLevel: "warning",
};

export const { metafile } = await build({ ...common, entryPoints: ENTRY_POINTS, metafile: true });
const { inputs } = metafile;
const layerOf = assignLayers(inputs, START_UP, [ENTRY_POINTS.worker]);

/** For each layer, the modules that others use, in the order of their indexes. */
const exposed = new Map();
function idOf(path) {
  const layer = layerOf.get(path);
  const paths = exposed.get(layer) ?? [];
  if (!paths.includes(path)) exposed.set(layer, [...paths, path]);
  return `#${layer}:${exposed.get(layer).indexOf(path)}`;
}

const entryIds = Object.fromEntries(Object.entries(ENTRY_POINTS).map(([name, path]) => [name, idOf(path)]));
const crossings = new Map();
for (const [from, layer] of [...layerOf].sort()) {
  for (const { path, original } of inputs[from].imports) {
    if (layerOf.has(path) && layerOf.get(path) !== layer) crossings.set(`${from} ${original ?? path}`, idOf(path));
  }
}

const layers = {
  name: "layers",
  setup(plugin) {
    plugin.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      if (kind === "entry-point") return { path: path.replace(/^layer:/, ""), namespace: "layer" };
      const id = crossings.get(`${relative(cli, importer).replaceAll(sep, "/")} ${path}`);
      return id && { path: id, external: true };
    });
    plugin.onLoad({ filter: /./, namespace: "layer" }, ({ path }) => {
      const loaders = exposed.get(path).map((each) => {
        const exports = `require(${JSON.stringify(resolve(cli, each))})`;
        // A copy, because esbuild's getters would slow every call from another layer. No export of ours ever changes.
        return each.endsWith(".ts") ? `() => ({ ...${exports} })` : `() => ${exports}`;
      });
      return { contents: `module.exports = [${loaders.join(", ")}];`, resolveDir: cli };
    });
  },
};

const built = await build({
  ...common,
  entryPoints: Object.fromEntries([...exposed.keys()].map((name) => [name, `layer:${name}`])),
  plugins: [layers],
  supported: { "dynamic-import": false },
  // Reading and decoding the source is a large part of start-up. DEBUG_BUILD keeps the names, for profiles and stacks.
  minify: !process.env.DEBUG_BUILD,
  lineLimit: 400,
  legalComments: "none",
  // The launcher compiles a layer as one function, so that V8 can cache its code.
  banner: { js: '(function (require, module, __dirname) { "use strict";' },
  footer: { js: "})" },
});

const hash = createHash("sha256");
for (const { contents } of built.outputFiles) hash.update(contents);
const launcher = await build({
  ...common,
  entryPoints: ["src/entries/launcher.ts"],
  define: { BUILD_ID: JSON.stringify(hash.digest("hex").slice(0, 16)), ENTRY_POINTS: JSON.stringify(entryIds) },
});

/** One character beyond ASCII, which esbuild leaves in regular expressions, would double the source's size in memory. */
const toAscii = (text) =>
  text.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
for (const { path, text } of [...built.outputFiles, ...launcher.outputFiles])
  writeFileSync(join(dist, basename(path)), toAscii(text));
