import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { userCacheFolder } from "@schemafit/workspace";

/** Set by the build: a hash of all the layers. V8 tells a stale cache only by the length of the source. */
declare const BUILD_ID: string;

const FOLDER_NAME = `${BUILD_ID}-${process.versions.v8}-${process.arch}`;

/** Beside the layers; for an installation that cannot be written, in the user's cache. */
function* cacheFolders(): Generator<string> {
  yield join(__dirname, ".code-cache", FOLDER_NAME);
  yield join(userCacheFolder(), "code", FOLDER_NAME);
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

interface Layer {
  readonly script: Script;
  /** One function for each module that other layers use; it gives that module's exports. */
  readonly modules: readonly (() => unknown)[];
}

const layers = new Map<string, Layer>();
const modules = new Map<string, unknown>();
let isCacheIncomplete = false;

function loadLayer(name: string): Layer {
  const filename = join(__dirname, `${name}.cjs`);
  const cachedData = firstThatWorks((folder) => readFileSync(join(folder, name)));
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  isCacheIncomplete ||= !cachedData || script.cachedDataRejected === true;
  const module = { exports: [] };
  script.runInThisContext()(loadModule, module, __dirname);
  const layer = { script, modules: module.exports };
  layers.set(name, layer);
  return layer;
}

/** The `require` of the built code: `#layer:index` is a module of ours, run from V8's cached code; all else is Node's. */
export function loadModule(id: string): unknown {
  if (!id.startsWith("#")) return require(id);
  if (!modules.has(id)) {
    const [name = "", index] = id.slice(1).split(":");
    modules.set(id, (layers.get(name) ?? loadLayer(name)).modules[Number(index)]?.());
  }
  return modules.get(id);
}

/** A run that needed a new layer has also compiled more of the old ones, so it saves them all. */
export function saveCodeCaches(): void {
  if (isCacheIncomplete) for (const [name, { script }] of layers) save(name, script);
}
