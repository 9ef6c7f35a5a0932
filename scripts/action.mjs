// The checking step of action.yml: turns its inputs into arguments, with no shell in between.
import { appendFileSync } from "node:fs";
import { runCli } from "./run-cli.mjs";

const inputs = JSON.parse(process.env.SCHEMAFIT_INPUTS);
const input = (name) => String(inputs[name] ?? "").trim();
const parts = (name, separator) =>
  input(name)
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

const status = runCli([
  "check",
  ...["schema", "config", "changed-since", "shard"].filter(input).map((name) => `--${name}=${input(name)}`),
  ...(input("sarif-file") ? ["--format=sarif", `--output=${input("sarif-file")}`] : []),
  ...parts("args", /\s/),
  "--",
  ...parts("paths", "\n"),
]);
appendFileSync(process.env.GITHUB_OUTPUT, `status=${status}\n`);
process.exitCode = status;
