import { readFileSync } from "node:fs";
import { isRemote } from "@schemafit/core/schema";
import { pathOf, withoutFragment, withoutSecrets } from "../address.ts";
import { readOwnSchema } from "../config/own-schemas.ts";
import type { Context } from "../context.ts";
import { isFile } from "../files/local-text.ts";
import { writeAtomically } from "../files/write.ts";
import { cacheFolder, cachePath } from "../net/cache.ts";
import { foreignShareOf } from "../paths.ts";
import type { SchemaHost } from "./host.ts";
import { pinPath } from "./lock.ts";

/** A file with exactly the text that the host gives for an address, so that positions in it hold. */
export async function localPathOf(address: string, context: Context, host: SchemaHost): Promise<string | undefined> {
  const uri = withoutFragment(address);
  const path = pathOf(uri) ?? host.mirrorOf(uri)?.path;
  if (path) return foreignShareOf(path, context.projectRoot) ? undefined : path;
  const pin = isRemote(uri) ? (await host.lock())?.schemas[withoutSecrets(uri)] : undefined;
  if (pin) return pinPath(context.lockFolder, pin);
  const found = (await readOwnSchema(uri)) ?? (await host.remote()).cached(uri, "user");
  if (!found) return undefined;
  const copy = cachePath(cacheFolder(context.settings), uri).replace(/(?<!\.(json[c5]?|ya?ml|toml))$/, ".json");
  try {
    if (!isFile(copy) || readFileSync(copy, "utf8") !== found.text) writeAtomically(copy, found.text);
    return copy;
  } catch {
    // The cache may be read-only; the schema is usable all the same.
    return undefined;
  }
}
