// Runs Stryker on the evaluator, and fails when its tests notice less than 90% of the mutants.
// Usage: node scripts/mutate.mjs [Stryker's options, such as --mutate FILE]
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { inRepository } from "./repository.mjs";
import { installAside } from "./side-tools.mjs";

const tools = installAside("stryker", ["@stryker-mutator/core@9.6.1", "@stryker-mutator/vitest-runner@9.6.1"]);
const stryker = join(tools, "node_modules/@stryker-mutator/core/bin/stryker.js");
const args = [stryker, "run", "test/mutation/stryker.config.json", ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: inRepository("."), stdio: "inherit" }).status ?? 2;
