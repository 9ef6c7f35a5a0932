// Installs the package managers from their makers' npm packages, once, into a cache folder outside the repository.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "schemafit-test-tools");

/** The folder to put on the PATH for a package such as `yarn@1.22.22`. */
export async function binFolderOf(spec) {
  const folder = join(cache, spec.replace(/\W+/g, "-"));
  const finished = join(folder, "finished");
  if (!existsSync(finished)) {
    mkdirSync(folder, { recursive: true });
    // The install scripts of Bun and pnpm put the native program in place.
    writeFileSync(join(folder, "package.json"), JSON.stringify({ allowScripts: { bun: true, pnpm: true } }));
    await promisify(execFile)("npm", ["install", "--no-audit", "--no-fund", spec], { cwd: folder });
    writeFileSync(finished, "");
  }
  return join(folder, "node_modules/.bin");
}
