// CPU time of our `.editorconfig` reader and of the npm package `editorconfig`, each in a fresh process.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { bundleSource, installPeers, printTable, scratchFolder } from "./support.mjs";

const require = installPeers("editorconfig", { editorconfig: "3.0.2" });
const folder = scratchFolder();
const RUNS = 9;
writeFileSync(
  join(folder, ".editorconfig"),
  "root = true\n[*]\nend_of_line = lf\n[*.{json,yml,yaml}]\nindent_size = 2\n[Makefile]\nindent_style = tab\n",
);

// It is bundled like ours, except for the part that reads a WebAssembly file from its own folder.
const peer = join(folder, "peer.cjs");
const wasm = require.resolve("@one-ini/wasm");
buildSync({
  entryPoints: [require.resolve("editorconfig")],
  alias: { "@one-ini/wasm": wasm },
  external: [wasm],
  bundle: true,
  platform: "node",
  outfile: peer,
});

function milliseconds(module, call, files) {
  const script = `const start = process.cpuUsage(), reader = require(${JSON.stringify(module)}), cache = new Map();
    for (let index = 0; index < ${files}; index++) {
      const path = require("node:path").resolve(String(index % 100), index + ".json");
      if (${call} !== 2) throw new Error("wrong indentation");
    }
    const { user, system } = process.cpuUsage(start);
    console.log((user + system) / 1000);`;
  const run = () => Number(execFileSync(process.execPath, ["-e", script], { cwd: folder, encoding: "utf8" }));
  return Array.from({ length: RUNS }, run).sort((a, b) => a - b)[RUNS >> 1];
}

const ours = bundleSource("workspace/src/editorconfig.ts");
printTable(
  ["files", "ours (ms)", "`editorconfig` 3.0.2 (ms)", "ratio"],
  [1, 5000].map((files) => {
    const own = milliseconds(ours, "reader.editorConfigFor(path, cache).indent", files);
    const theirs = milliseconds(peer, "reader.parseSync(path, { cache }).indent_size", files);
    return [files, own.toFixed(0), theirs.toFixed(0), (theirs / own).toFixed(1)];
  }),
);
