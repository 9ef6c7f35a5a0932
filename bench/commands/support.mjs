// What the benchmarks share.
import { execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const cli = here("../../packages/cli/bin/schemafit.cjs");

/** Installs other tools at fixed versions, outside the project's own dependencies, and gives a `require` for them. */
export function installPeers(name, dependencies) {
  const folder = here(`../.work/${name}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
  execSync("npm install --ignore-scripts --no-audit --no-fund --prefer-offline", {
    cwd: folder,
    stdio: ["ignore", "ignore", 2],
  });
  return createRequire(join(folder, "package.json"));
}

/** Sourcemeta's native program itself, without the Node script that npm puts before it. It connects only with `--http`. */
export function sourcemetaProgram(require) {
  const releases = join(dirname(require.resolve("@sourcemeta/jsonschema/package.json")), "build/github-releases");
  const system = process.platform === "win32" ? "windows" : process.platform;
  const name = `jsonschema-${system}-${process.arch === "x64" ? "x86_64" : process.arch}`;
  return join(releases, readdirSync(releases).find((each) => each.replace(/\.exe$/, "") === name) ?? name);
}

/** Runs the built program, or another build of it, without the network. */
export function schemafit(words, { program = cli, ...options } = {}) {
  const env = { ...process.env, SCHEMAFIT_OFFLINE: "1" };
  return spawnSync(process.execPath, [program, ...words], { encoding: "utf8", maxBuffer: 1 << 30, env, ...options });
}

/** Removed at the end, unless `KEEP` is set. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "schemafit-bench-"));
  process.on("exit", () => (process.env.KEEP ? console.error(`kept ${folder}`) : rmSync(folder, { recursive: true })));
  return folder;
}

/** Makes one CommonJS file of a module under `packages`, and gives its path. */
export function bundleSource(path) {
  const outfile = join(scratchFolder(), "bundle.cjs");
  buildSync({ entryPoints: [here(`../../packages/${path}`)], bundle: true, platform: "node", outfile });
  return outfile;
}

export const filesUnder = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));

export function usage(text) {
  console.error(`usage: ${text}`);
  process.exit(2);
}

export const percent = (part, whole) => `${((100 * part) / whole).toFixed(2)}%`;

/** As Markdown, for the manual. */
export function printTable(head, rows) {
  const cell = (value) => (typeof value === "number" ? value.toLocaleString("en-US") : value);
  for (const row of [head, head.map(() => "---"), ...rows]) console.log(`| ${row.map(cell).join(" | ")} |`);
}
