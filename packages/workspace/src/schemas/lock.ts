import { createHash } from "node:crypto";
import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { SchemaText } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { parseOwnFile } from "../config/own-file.ts";
import { isFile, readLocalText } from "../files/local-text.ts";
import { LOCK_NAME, VENDOR_FOLDER } from "../names.ts";
import { relativePath } from "../paths.ts";
import type { CatalogContent } from "./catalog-content.ts";

export const LOCK_VERSION = 1;

export interface Pin {
  /** A name in the vendor folder. */
  readonly file: string;
  readonly sha256: string;
  /** Where redirects led: the base of the schema's relative references. */
  readonly location?: string;
}

/** schemas/lock.schema.json describes it. Keys are addresses, without secrets. */
export interface Lock {
  readonly version: typeof LOCK_VERSION;
  readonly catalogs: Readonly<Record<string, CatalogContent>>;
  readonly schemas: Readonly<Record<string, Pin>>;
  /** Referred to, but not to be had; no file needed them. */
  readonly unavailable?: readonly string[];
}

/** Git may change line ends on checkout, and that is no drift. */
export const hashOf = (text: string): string =>
  createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");

export const pinPath = (root: string, { file }: Pin): string => join(root, VENDOR_FOLDER, file);

export async function readLock(root: string, cwd: string): Promise<Lock | undefined> {
  const path = join(root, LOCK_NAME);
  const file = relativePath(cwd, path);
  const text = isFile(path) ? readLocalText(path, file) : undefined;
  if (text === undefined) return undefined;
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (version > LOCK_VERSION) {
    throw new JobError(`${file} has version ${version}, and this schemafit reads version ${LOCK_VERSION}`, {
      rule: "load/lock",
      help: "upgrade schemafit",
    });
  }
  try {
    return (await parseOwnFile("lock", { path, file, text })).value as unknown as Lock;
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    // An error would quote whatever file the link leads to.
    if (lstatSync(path).isSymbolicLink())
      throw new JobError(`${file} is a link to something that is no lock file`, { rule: "load/lock" });
    const help = "`schemafit vendor --update` writes it anew";
    throw new JobError(error.message, { ...error.details, rule: "load/lock", help });
  }
}

/** Nothing when the copy is gone, or is not what was pinned. */
export function readPinned(root: string, pin: Pin): SchemaText | undefined {
  const path = pinPath(root, pin);
  try {
    const text = isFile(path) ? readLocalText(path, pin.file) : undefined;
    return text !== undefined && hashOf(text) === pin.sha256 ? { text, uri: pin.location } : undefined;
  } catch (error) {
    if (error instanceof JobError) return undefined;
    throw error;
  }
}
