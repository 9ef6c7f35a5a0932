import { readFileSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import type { ProjectSettings } from "../project-types.ts";

export interface CacheEntry {
  /** After redirects. */
  readonly uri: string;
  readonly text: string;
  readonly etag?: string;
  readonly lastModified?: string;
  /** Servers on the way that were not public or needed a login: the copy is only for those who may reach them. */
  readonly privateHosts: readonly string[];
}

/** Everything of ours lies in this subfolder, so that clearing a shared folder harms nothing else. */
const LAYOUT = "downloads-v1";

function userCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "schemafit");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "schemafit", "Cache");
  const home = homedir();
  return join(home, process.platform === "darwin" ? "Library/Caches" : ".cache", "schemafit");
}

export function cacheFolder({ cwd, cacheDir }: ProjectSettings): string {
  return resolve(cwd, cacheDir || process.env.SCHEMAFIT_CACHE_DIR || userCacheFolder(), LAYOUT);
}

/** Tells damage, not malice. Loading node:crypto would cost a warm run more than the cache read itself. */
function checksum(bytes: Buffer): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = bytes.length;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) sum = Math.imul(sum ^ view.getInt32(at, true), 0x01000193) ^ (sum >>> 15);
  for (; at < bytes.length; at++) sum = Math.imul(sum ^ view.getUint8(at), 0x01000193);
  return (sum >>> 0).toString(16).padStart(8, "0");
}

/** A name that is safe everywhere, still readable, and keeps the extension. */
export function cachePath(folder: string, uri: string): string {
  const name = uri.replace(/\?.*/s, "").split("/").at(-1) ?? "";
  return join(folder, `${checksum(Buffer.from(uri))}-${name.replace(/[^\w.-]+/g, "_").slice(-60)}`);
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

/** One file holds a checksum, a line of facts and the text, so that a single rename replaces them all. */
export function entryBytes(key: string, { text, ...facts }: CacheEntry): Buffer {
  const content = Buffer.from(`${JSON.stringify({ key, ...facts })}\n${text}`);
  return Buffer.concat([Buffer.from(checksum(content)), content]);
}

/** A damaged entry counts as none, and the next download replaces it. */
export function readEntry(folder: string, uri: string): (CacheEntry & { readonly age: number }) | undefined {
  const path = `${cachePath(folder, uri)}.entry`;
  try {
    const bytes = readFileSync(path);
    if (bytes.toString("latin1", 0, 8) !== checksum(bytes.subarray(8))) return undefined;
    const lineEnd = bytes.indexOf("\n");
    const { key, ...facts }: CacheEntry & { key: string } = JSON.parse(bytes.toString("utf8", 8, lineEnd));
    return key === uri ? { ...facts, text: bytes.toString("utf8", lineEnd + 1), age: ageOf(path) } : undefined;
  } catch {
    return undefined;
  }
}

/** Forgets every download. Projects that are open keep what they have already read. */
export function clearCache(settings: ProjectSettings): void {
  rmSync(cacheFolder(settings), { recursive: true, force: true });
}
