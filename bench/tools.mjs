// The command line with which each tool does a job. Every one goes on after an invalid record.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PEERS = { "ajv-cli": "5.0.0", "ajv-formats": "2.1.1", "@sourcemeta/jsonschema": "16.11.0" };

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = here(".work/peers");
const node = process.execPath;

export function installPeers() {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: PEERS }));
  execSync("npm install --ignore-scripts --no-audit --no-fund --prefer-offline", {
    cwd: folder,
    stdio: ["ignore", "ignore", 2],
  });
}

export const cli = here("../packages/cli/bin/schemafit.cjs");

/** The native program itself, without the Node script that npm puts before it. */
function sourcemetaBinary() {
  const releases = join(folder, "node_modules/@sourcemeta/jsonschema/build/github-releases");
  const system = process.platform === "win32" ? "windows" : process.platform;
  const name = `jsonschema-${system}-${process.arch === "x64" ? "x86_64" : process.arch}`;
  return join(releases, readdirSync(releases).find((each) => each.replace(/\.exe$/, "") === name) ?? name);
}

const isFolder = (path) => existsSync(path) && statSync(path).isDirectory();

/** Each gives nothing for a job that the tool cannot do. `asJson` is the data for tools that read no TOML. */
export const TOOLS = {
  schemafit: ({ schema, data, config, piped, formats, flags = [] }) => [
    ...[node, cli, "check", "--offline", "--schema", schema],
    ...(formats ? [] : ["--no-formats"]),
    ...(config ? ["--config", config] : []),
    ...flags,
    piped ? "-" : data,
  ],
  floor: ({ data, floor }) => (floor === "start" ? [node, "-e", "0"] : floor && [node, here("parse-only.cjs"), data]),
  "ajv-cli": ({ schema, data, asJson = data, references = [], formats }) =>
    !data.endsWith(".jsonl") && [
      ...[node, join(folder, "node_modules/ajv-cli/dist/index.js"), "validate", "--strict=false"],
      ...(formats ? ["-c", "ajv-formats"] : ["--validate-formats=false"]),
      ...["-s", schema, ...references.flatMap((path) => ["-r", path])],
      ...["-d", isFolder(data) ? `${data}/*` : asJson],
    ],
  sourcemeta: ({ schema, data, asJson = data, references = [], formats }) => [
    ...[sourcemetaBinary(), "validate", schema, asJson, "--fast", "--continue"],
    ...(formats ? ["--format-assertion"] : []),
    ...references.flatMap((path) => ["--resolve", path]),
  ],
};
