import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inRepository } from "./repository.mjs";

/** Installs tools that are run too rarely to be dependencies, once, and gives the folder that has their `node_modules`. */
export function installAside(name, packages) {
  const folder = join(process.env.SCHEMAFIT_TOOLS ?? inRepository("node_modules/.cache"), name);
  if (packages.every((each) => existsSync(join(folder, "node_modules", each.replace(/(?<=.)@.*/, ""))))) return folder;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  const args = ["install", "--no-audit", "--no-fund", "--legacy-peer-deps", "--ignore-scripts", ...packages];
  execFileSync("npm", args, { cwd: folder, stdio: ["ignore", 2, 2], shell: process.platform === "win32" });
  return folder;
}
