// The step of action.yml: turns its inputs into arguments, with no shell in between. A release holds no other script.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inAction = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const node = (args, cwd) => spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status ?? 2;

const inputs = JSON.parse(process.env.SCHEMAFIT_INPUTS);
const input = (name) => String(inputs[name] ?? "").trim();
const parts = (name, separator) =>
  input(name)
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

function check() {
  const setup = inAction("scripts/setup.mjs");
  if (existsSync(setup) && !existsSync(inAction("packages/cli/dist/launcher.cjs"))) {
    console.log("This ref of schemafit is its source, so it is built first. A version tag is built already.");
    if (node([setup], inAction(".")) !== 0) return 2;
  }
  const { bin } = JSON.parse(readFileSync(inAction("package.json"), "utf8"));
  return node([
    inAction(bin.schemafit),
    "check",
    ...["schema", "config", "changed-since", "shard"].filter(input).map((name) => `--${name}=${input(name)}`),
    ...(input("sarif-file") ? ["--format=sarif", `--output=${input("sarif-file")}`] : []),
    ...(input("fail-on-unavailable").toLowerCase() === "false" ? [] : ["--fail-on-unavailable"]),
    ...(["", "false"].includes(input("untrusted").toLowerCase()) ? [] : ["--untrusted"]),
    ...parts("args", /\s/),
    "--",
    ...parts("paths", "\n"),
  ]);
}

const status = check();
appendFileSync(process.env.GITHUB_OUTPUT, `status=${status}\n`);
process.exitCode = status;
