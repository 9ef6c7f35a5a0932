import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { JobError } from "@schemafit/syntax";
import { pathOf } from "../address.ts";
import { leadsOut } from "../files/links.ts";
import { isFile } from "../files/local-text.ts";

const MAY_HOLD_A_SCHEMA = /\.(?:json[c5]?|ya?ml|toml|(?:json)?schema)$/i;

/** In a folder that is itself outside, such as a package in a shared store, links are the user's own. */
const isStrayLink = (path: string, folder: string, projectRoot: string): boolean =>
  leadsOut(path, projectRoot) && !leadsOut(folder, projectRoot);

/**
 * Follows no link to a folder, so the walk ends, and none that leaves the project. Git's ignore rules do not count:
 * schemas are often generated.
 */
function filesIn(folder: string, deep: boolean, projectRoot: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory())
      return deep && !/^(?:\.git|node_modules)$/.test(entry.name) ? filesIn(path, deep, projectRoot) : [];
    if (!MAY_HOLD_A_SCHEMA.test(entry.name)) return [];
    return entry.isFile() || (isFile(path) && !isStrayLink(path, folder, projectRoot)) ? path : [];
  });
}

/** The addresses of the files in a folder that may be schemas, or of the file itself; nothing when there is neither. */
export function listSchemaFiles(uri: string, deep: boolean, shown: string, projectRoot: string): string[] | undefined {
  const path = pathOf(uri);
  if (path === undefined) return undefined;
  if (isFile(path)) return [uri];
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return undefined;
    return filesIn(path, deep, projectRoot)
      .sort()
      .map((file) => pathToFileURL(file).href);
  } catch (error) {
    // Nobody asked for the folder beside a schema, so it need not be readable.
    if (!deep) return [];
    throw new JobError(`cannot list ${shown}: ${(error as NodeJS.ErrnoException).code}`, { rule: "load/unreadable" });
  }
}
