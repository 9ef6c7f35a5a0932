import { spawnSync } from "node:child_process";
import { inRepository } from "./repository.mjs";

/** Runs the built CLI, and gives its exit status. */
export function runCli(args, cwd = process.cwd()) {
  const cli = inRepository("packages/cli/bin/schemafit.cjs");
  return spawnSync(process.execPath, [cli, ...args], { cwd, stdio: "inherit" }).status ?? 2;
}
