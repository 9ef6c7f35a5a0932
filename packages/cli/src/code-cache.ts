import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { isInside, repositoryOf, userCacheFolder } from "@schemafit/workspace";

/** Set by the build: a hash of the bundles. V8 tells a stale cache only by the length of the source. */
declare const BUILD_ID: string;

const FOLDER_NAME = `${BUILD_ID}-${process.versions.v8}-${process.arch}`;
/** V8 copies code that does not start at a multiple of eight. */
const HEADER_BYTES = 8;
const PART_BYTES = 1 << 16;

interface Cache {
  readonly code: Buffer;
  /** One bit for each exit status of the runs whose functions it holds. */
  readonly statuses: number;
}

/** Beside the bundles; for an installation that cannot be written, in the user's cache. */
function* cacheFolders(): Generator<string> {
  yield join(__dirname, ".code-cache", FOLDER_NAME);
  const folder = userCacheFolder();
  // CI jobs often keep their caches in the checkout, where a branch could put code of its own.
  if (!isInside(repositoryOf(process.cwd()) ?? process.cwd(), folder)) yield join(folder, "code", FOLDER_NAME);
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

/** V8 aborts on damaged code. The file holds it twice, since comparing is quicker than loading a hash function. */
function read(path: string): Cache {
  const file = openSync(path, "r");
  try {
    const copy = Buffer.allocUnsafe(fstatSync(file).size >> 1);
    let isWhole = copy.length > HEADER_BYTES && readSync(file, copy) === copy.length;
    // Fresh memory is the slow part, so the second copy passes through a small buffer.
    const part = Buffer.allocUnsafe(PART_BYTES);
    for (let start = 0; isWhole && start < copy.length; start += PART_BYTES) {
      isWhole = part.subarray(0, readSync(file, part)).equals(copy.subarray(start, start + PART_BYTES));
    }
    if (!isWhole) throw new Error(`${path} is damaged`);
    return { code: copy.subarray(HEADER_BYTES), statuses: copy.readUInt8() };
  } finally {
    closeSync(file);
  }
}

function write(folder: string, name: string, { code, statuses }: Cache): void {
  const temporary = join(folder, `${name}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`);
  const header = Buffer.alloc(HEADER_BYTES, statuses);
  mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(temporary, Buffer.concat([header, code, header, code]), { flush: true });
    renameSync(temporary, join(folder, name));
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Runs a bundle from V8's cached code, and gives the function to call with the exit status when its work is done. */
export function runCached(filename: string, workload: string): (status: number) => void {
  const cache = firstThatWorks((folder) => read(join(folder, workload)));
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: cache?.code });
  const known = cache && !script.cachedDataRejected ? cache.statuses : 0;
  script.runInThisContext()(require, __dirname);
  return (status) => {
    // The first run that ends in errors has compiled the code that explains them.
    const statuses = known | (1 << Math.min(status, 2));
    if (statuses !== known)
      firstThatWorks((folder) => write(folder, workload, { code: script.createCachedData(), statuses }));
  };
}
