import { readFileSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

import { gunzipSync, gzipSync } from "node:zlib";
import type { ProjectSettings } from "../project-types.ts";
import { userCacheFolder } from "../user-cache.ts";

export interface CacheEntry {
  /** After redirects. */
  readonly uri: string;
  readonly text: string;
  readonly etag?: string;
  readonly lastModified?: string;
  /** From `no-cache` or `must-revalidate`: after this long, the server has to confirm the copy. */
  readonly revalidateAfterMs?: number;
  /** It holds no schema, so it may be an error page in disguise, and is never fresh. */
  readonly isDoubtful?: boolean;
  /** Servers on the way that were not public or needed a login: the copy is only for those who may reach them. */
  readonly privateHosts: readonly string[];
}

/** Everything of ours lies in this subfolder, so that clearing a shared folder harms nothing else. */
const LAYOUT = "downloads-v1";

export function cacheFolder({ cwd, cacheDir }: ProjectSettings): string {
  return resolve(cwd, cacheDir || process.env.SCHEMAFIT_CACHE_DIR || userCacheFolder(), LAYOUT);
}

/** Only spreads names: an entry also holds its address. Loading node:crypto would slow every warm run. */
function shortHash(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193) ^ (hash >>> 15);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** A name that is safe everywhere, still readable, and keeps the extension. */
export function cachePath(folder: string, uri: string): string {
  const name = uri.replace(/\?.*/s, "").split("/").at(-1) ?? "";
  return join(folder, `${shortHash(uri)}-${name.replace(/[^\w.-]+/g, "_").slice(-60)}`);
}

/** Endless for a file that is missing or dated in the future. */
export function ageOf(path: string): number {
  try {
    const age = Date.now() - statSync(path).mtimeMs;
    return age < -60_000 ? Number.POSITIVE_INFINITY : age;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/**
 * One file holds a line of facts and the text, so that a single rename replaces both. Gzip is there for its checksum
 * alone, and does not compress.
 */
export function entryBytes(key: string, { text, ...facts }: CacheEntry): Buffer {
  return gzipSync(`${JSON.stringify({ key, ...facts })}\n${text}`, { level: 0 });
}

/** A damaged entry counts as none, and the next download replaces it. */
export function readEntry(folder: string, uri: string): (CacheEntry & { readonly age: number }) | undefined {
  const path = `${cachePath(folder, uri)}.entry`;
  try {
    const stored = readFileSync(path);
    const bytes = gunzipSync(stored, { chunkSize: stored.length + 64 });
    const lineEnd = bytes.indexOf("\n");
    const { key, ...facts }: CacheEntry & { key: string } = JSON.parse(bytes.toString("utf8", 0, lineEnd));
    return key === uri ? { ...facts, text: bytes.toString("utf8", lineEnd + 1), age: ageOf(path) } : undefined;
  } catch {
    return undefined;
  }
}

/** Forgets every download. Projects that are open keep what they have already read. */
export function clearCache(settings: ProjectSettings): void {
  rmSync(cacheFolder(settings), { recursive: true, force: true });
}
