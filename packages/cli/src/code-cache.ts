import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Set by the build: a hash of all the bundles. V8 tells a stale cache only by the length of the source. */
declare const BUILD_ID: string;

const WORKER_WARM_AFTER = 100;

/** Beside the bundles; for an installation that cannot be written, in the user's cache. */
function* cacheFolders(): Generator<string> {
  yield join(__dirname, ".code-cache");
  const {
    userCacheFolder,
  }: typeof import("@schemafit/workspace/user-cache") = require("@schemafit/workspace/user-cache");
  yield join(userCacheFolder(), "code");
}

function firstThatWorks<T>(attempt: (folder: string) => T): T | undefined {
  for (const folder of cacheFolders()) {
    try {
      return attempt(folder);
    } catch {
      // The cache only saves time, so no failure of it may stop a run.
    }
  }
  return undefined;
}

function save(name: string, script: Script): void {
  firstThatWorks((folder) => {
    const temporary = join(folder, `${name}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`);
    mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(temporary, script.createCachedData(), { flush: true });
      renameSync(temporary, join(folder, name));
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

/** Runs a bundle from V8's compiled code, which a first run leaves for the next. */
export function runBundle(bundle: string): void {
  const filename = join(__dirname, `${bundle}.cjs`);
  const name = `${bundle}-${BUILD_ID}-${process.versions.v8}-${process.arch}`;
  const cachedData = firstThatWorks((folder) => readFileSync(join(folder, name)));
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // Later is better, since V8 compiles a function on first use; but a worker is ended without an exit event.
    if (bundle === "worker") setTimeout(() => save(name, script), WORKER_WARM_AFTER);
    else process.once("exit", () => save(name, script));
  }
  script.runInThisContext()(require, __dirname);
}
