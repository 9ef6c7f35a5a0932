// What each library would add to a run: its size when bundled, and the time to load it from V8's cache and use it once.
import { execFileSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { installPeers, printTable, scratchFolder } from "./commands/support.mjs";

const RUNS = 21;

const LIBRARIES = [
  ["undici", "6.29.2", `new (require("undici").EnvHttpProxyAgent)()`],
  [
    "commander",
    "13.1.0",
    `new (require("commander").Command)().option("--offline").parse(["--offline"], { from: "user" })`,
  ],
  ["editorconfig", "3.0.2", `require("editorconfig").parseString("[*.json]\\nindent_size = 2")`],
  ["picomatch", "4.0.3", `require("picomatch")("config/*.yaml")("config/app.yaml")`],
  ["yaml", "2.9.1", `require("yaml").parseDocument("ports:\\n${"  - { name: web, port: 80 }\\n".repeat(20)}").toJS()`],
];

const TIMER = `
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const [bundle, folder] = process.argv.slice(2);
const cachedData = existsSync(bundle + ".cache") ? readFileSync(bundle + ".cache") : undefined;
const { Script } = require("node:vm");
const started = process.hrtime.bigint();
const script = new Script("(function (require, __dirname) {" + readFileSync(bundle, "utf8") + "})", { cachedData });
script.runInThisContext()(require, folder);
const time = Number(process.hrtime.bigint() - started) / 1e6;
if (!cachedData) writeFileSync(bundle + ".cache", script.createCachedData());
console.log(time);
`;

const require = installPeers("libraries", Object.fromEntries(LIBRARIES));
const scratch = scratchFolder();
const timer = join(scratch, "timer.cjs");
writeFileSync(timer, TIMER);

const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
const node = (...words) => execFileSync(process.execPath, words, { encoding: "utf8", env, stdio: "pipe" });

function median(measure) {
  measure();
  return Array.from({ length: RUNS }, measure).sort((a, b) => a - b)[RUNS >> 1];
}

const start = median(() => {
  const started = performance.now();
  node("-e", "0");
  return performance.now() - started;
});

const rows = LIBRARIES.map(([name, version, use]) => {
  const [outfile, resolveDir] = [join(scratch, `${name}.cjs`), dirname(require.resolve(name))];
  buildSync({ stdin: { contents: use, resolveDir }, outfile, bundle: true, minify: true, platform: "node" });
  // editorconfig reads its parser, a WebAssembly file, from the folder of the code.
  const folder = dirname(require.resolve("@one-ini/wasm"));
  const time = median(() => Number(node(timer, outfile, folder)));
  return [
    `${name} ${version}`,
    `${Math.round(statSync(outfile).size / 1000)} kB`,
    `${time.toFixed(1)} ms`,
    (time / start).toFixed(2),
  ];
});
printTable(["Library", "Bundled", "Load and first use", "Over `node -e 0`"], rows);
