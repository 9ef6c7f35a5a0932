import { setMaxListeners } from "node:events";
import { mkdirSync, rmSync } from "node:fs";
import { JobError, type Parsed, parseText } from "@schemafit/syntax";
import { withoutSecrets } from "../address.ts";
import { reasonOf } from "../files/failure.ts";
import { writeAtomically } from "../files/write.ts";
import { hasLostKeywords, hasNoKeywords, isPlainlySchema } from "../schema-signs.ts";
import { ageOf, type CacheEntry, cachePath, entryBytes } from "./cache.ts";
import { type Download, download } from "./download.ts";
import { FetchError } from "./fetch-error.ts";

const AT_ONCE = 12;
/** How long a server that timed out is left alone: by this process, and by all runs that can do without it. */
const REST_MS = 60_000;
const HURRIED_REST_MS = 10 * 60_000;

export interface Downloader {
  /** Downloads and caches. Throws a `FetchError`. */
  fetch(job: Omit<Download, "signal">): Promise<CacheEntry | undefined>;
  close(): void;
}

function isWellFormed({ documents, problems }: Parsed): boolean {
  return problems.length === 0 ? typeof documents[0]?.value !== "string" : documents[0]?.damaged === false;
}

/** What to cache of a download; nothing when it is malformed. Throws when it must not take the cached copy's place. */
async function vetted(entry: CacheEntry, cached?: CacheEntry): Promise<CacheEntry | undefined> {
  if (entry.text === cached?.text) return { ...entry, isDoubtful: cached.isDoubtful };
  const parsed = await parseText(entry.uri, entry.text);
  if (!isWellFormed(parsed)) {
    if (cached) throw new FetchError("the answer is not well-formed", "final");
    return undefined;
  }
  if (cached && (await hasLostKeywords(entry.uri, cached.text, entry.text))) {
    throw new FetchError("the answer has no schema keywords, unlike the cached copy", "final");
  }
  const value = parsed.documents[0]?.value;
  return { ...entry, isDoubtful: (hasNoKeywords(value) && !isPlainlySchema(value)) || undefined };
}

export function createDownloader(folder: string, notice: (message: string) => void): Downloader {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const silent = new Map<string, { failure: FetchError; since: number; times: number }>();
  const waiting: (() => void)[] = [];
  let running = 0;
  let isWritable = true;

  /** Without content, removes the file. A cache that cannot be written makes runs slower, never fail. */
  function store(path: string, content?: Uint8Array | string): void {
    if (!isWritable) return;
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (content === undefined) rmSync(path, { force: true });
      else writeAtomically(path, content, { name: `the cache in ${folder}` });
    } catch (error) {
      isWritable = false;
      const cause =
        error instanceof JobError ? error.message : `cannot write the cache in ${folder}: ${reasonOf(error)}`;
      notice(`${cause}; downloads are not kept`);
    }
  }

  async function fetch(job: Omit<Download, "signal">): Promise<CacheEntry | undefined> {
    const { origin, host } = new URL(job.uri);
    const marker = `${cachePath(folder, origin)}.silent`;
    const known = silent.get(origin);
    // One page may stall on a server that is well; a second shows that the server is not.
    if (known && known.times > 1 && Date.now() - known.since < REST_MS) throw known.failure;
    if (job.hurried && ageOf(marker) < HURRIED_REST_MS) {
      throw new FetchError(`${host} did not answer a few minutes ago`, "silent");
    }
    try {
      const result = await download({ ...job, signal: stop.signal });
      const sound = result && (await vetted(result.entry, job.cached));
      if (sound?.isDoubtful)
        notice(`${withoutSecrets(job.uri)} has no schema keywords, so as a schema it accepts everything`);
      silent.delete(origin);
      store(marker);
      store(`${cachePath(folder, job.uri)}.entry`, sound && result?.mayStore ? entryBytes(job.uri, sound) : undefined);
      return result?.entry;
    } catch (error) {
      if (error instanceof FetchError && error.kind === "silent") {
        if (job.hurried) store(marker, "");
        else silent.set(origin, { failure: error, since: Date.now(), times: (silent.get(origin)?.times ?? 0) + 1 });
      }
      throw error;
    }
  }

  return {
    async fetch(job) {
      if (running === AT_ONCE) await new Promise<void>((start) => waiting.push(start));
      else running++;
      try {
        return await fetch(job);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else running--;
      }
    },
    close: () => stop.abort(),
  };
}
