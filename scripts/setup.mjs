// Installs the dependencies when the lockfile has changed, then builds the package. Needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { inRepository } from "./repository.mjs";

const PNPM = "pnpm@10.34.9"; // the last line of pnpm that runs on Node 20
// No scripts: no dependency needs its own, and ours would run this file again.
const INSTALL = "install --frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false";
// npm hands its flags down to scripts. Those of `npm install -g` or `npm pack --dry-run` are not meant for this install.
const OUTER_FLAG = /^npm_config_(global|location|dry[_-]run|omit|include|only|also|dev|production|json|force)$/i;

const contents = (path) => (existsSync(inRepository(path)) ? readFileSync(inRepository(path), "utf8") : undefined);

if (contents("node_modules/.pnpm/lock.yaml") !== contents("pnpm-lock.yaml")) {
  const install = spawnSync(`npx --yes ${PNPM} ${INSTALL}`, {
    cwd: inRepository(),
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAG.test(name))),
    shell: true,
    stdio: ["ignore", 2, 2], // callers of `npm pack` read the tarball's name from standard output
  });
  if (install.status !== 0) process.exit(install.status ?? 1);
}
await import("./package.mjs");
