import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const cliPath = join(repository, "packages/cli/bin/schemafit.cjs");

function scratchFolder() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "schemafit-test-")));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** The caller's environment without what would change the output or send a request elsewhere. */
function plainEnvironment() {
  const changesBehaviour = /^(GITHUB_|SCHEMAFIT_|NO_COLOR$|FORCE_COLOR$|NODE_EXTRA_CA_CERTS$)|_PROXY$/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !changesBehaviour.test(name)));
}

/**
 * A scratch project with its own cache, removed after the test. Objects are written as JSON.
 * Runs are offline; `online: true` is for tests whose catalogs and schemas are all on loopback.
 */
export function project(files = {}) {
  const dir = scratchFolder();
  const cacheDir = scratchFolder();
  const environment = ({ online = false, env = {} } = {}) => ({
    ...plainEnvironment(),
    SCHEMAFIT_CACHE_DIR: cacheDir,
    ...(online ? {} : { SCHEMAFIT_OFFLINE: "1" }),
    ...env,
  });

  function write(name, content) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(dir, name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }

  function start(args, { cwd = ".", ...options } = {}) {
    const child = spawn(process.execPath, [cliPath, ...args], { cwd: join(dir, cwd), env: environment(options) });
    onTestFinished(() => void child.kill());
    return child;
  }

  function run(args, { input = "", ...options } = {}) {
    const child = start(args, options);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    // A command that refuses its arguments exits without reading its input.
    child.stdin.on("error", () => {}).end(input);
    return new Promise((done) => child.on("close", (status) => done({ status, ...output })));
  }

  async function check(args = [], options = {}) {
    const result = await run(["check", "--format", "json", ...args], options);
    return { ...result, report: result.stdout ? JSON.parse(result.stdout) : undefined };
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  const read = (name, encoding = "utf8") => readFileSync(join(dir, name), encoding);
  return { dir, cacheDir, environment, write, read, start, run, check };
}
