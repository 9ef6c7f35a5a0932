// The command line with which each tool does a job. Every one goes on after an invalid record.
import { existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { cli, installPeers, sourcemetaProgram } from "./commands/support.mjs";

const peers = installPeers("peers", {
  "ajv-cli": "5.0.0",
  "ajv-formats": "2.1.1",
  "@sourcemeta/jsonschema": "16.11.0",
});

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = process.execPath;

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
      ...[node, peers.resolve("ajv-cli/dist/index.js"), "validate", "--strict=false"],
      ...(formats ? ["-c", "ajv-formats"] : ["--validate-formats=false"]),
      ...["-s", schema, ...references.flatMap((path) => ["-r", path])],
      ...["-d", isFolder(data) ? `${data}/*` : asJson],
    ],
  sourcemeta: ({ schema, data, asJson = data, references = [], formats }) => [
    ...[sourcemetaProgram(peers), "validate", schema, asJson, "--fast", "--continue"],
    ...(formats ? ["--format-assertion"] : []),
    ...references.flatMap((path) => ["--resolve", path]),
  ],
};
