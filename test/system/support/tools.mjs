// Installs the heavy tools of the editor tests from npm, once, into a cache folder outside the repository.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const CODE_SERVER = "4.100.3"; // the last one that runs on Node 20
const PLAYWRIGHT = "1.64.1";

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "schemafit-test-tools");
const npm = (cwd, ...args) => execFileSync("npm", [...args, "--no-audit", "--no-fund"], { cwd, stdio: "pipe" });

/** The folder in whose `node_modules` code-server and playwright-core are ready to run. */
export function browserTools() {
  const folder = join(cache, `code-server-${CODE_SERVER}-playwright-${PLAYWRIGHT}`);
  const finished = join(folder, "finished");
  if (existsSync(finished)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  // code-server's own install script fails on native modules that these tests never load.
  npm(folder, "install", "--ignore-scripts", `code-server@${CODE_SERVER}`, `playwright-core@${PLAYWRIGHT}`);
  npm(folder, "rebuild", "argon2");
  const vscode = join(folder, "node_modules/code-server/lib/vscode");
  for (const part of [vscode, join(vscode, "extensions")]) npm(part, "install", "--omit=dev", "--ignore-scripts");
  symlinkSync("node_modules", join(vscode, "node_modules.asar"), "junction");
  npm(vscode, "rebuild", "@vscode/spdlog", "native-watchdog");
  writeFileSync(finished, "");
  return folder;
}
