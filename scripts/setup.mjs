// Installs the dependencies when the lockfile has changed, then builds. Needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.9"; // the last line of pnpm that runs on Node 20
const root = new URL("..", import.meta.url);
const contents = (path) => (existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), "utf8") : undefined);

if (contents("node_modules/.pnpm/lock.yaml") !== contents("pnpm-lock.yaml")) {
  const install = spawnSync(`npx --yes ${PNPM} install --frozen-lockfile --config.confirmModulesPurge=false`, {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (install.status !== 0) process.exit(install.status ?? 1);
}
await import("./build.mjs");
