import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { NO_SCHEMA } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { addressOf, hasScheme } from "../address.ts";
import type { Catalogs } from "./catalogs.ts";
import { addressNamed, nameMeant } from "./names.ts";

/** A file of that name wins; and what has both a folder and an extension is a path even when nothing is there. */
export function mayBeCatalogName(written: string, folder: string): boolean {
  const isPath = /^\.{0,2}[/\\]|[/\\].*\.(json[c5]?|ya?ml|toml)$|#/i.test(written);
  return written !== NO_SCHEMA && !isPath && !hasScheme(written) && !existsSync(resolve(folder, written));
}

/** A name that no catalog has stays a path: loading it then fails for the files that need it, and for no others. */
export async function resolveSchema(
  written: string,
  folder: string,
  catalogs: () => Promise<Catalogs>,
  notice: (message: string) => void,
): Promise<string> {
  if (!mayBeCatalogName(written, folder)) return addressOf(written, folder);
  try {
    const entries = await (await catalogs()).entries();
    const address = addressNamed(written, entries);
    if (address) return address;
    const meant = nameMeant(written, entries);
    if (meant) notice(`"${written}" is neither a file nor a catalog entry; did you mean "${meant}"?`);
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    notice(`"${written}" is no file, and cannot be looked up by name: ${error.message}`);
  }
  return addressOf(written, folder);
}
