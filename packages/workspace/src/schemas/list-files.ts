import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { JobError } from "@schemafit/syntax";
import { pathOf } from "../address.ts";
import { isFile } from "../files/local-text.ts";

const MAY_HOLD_A_SCHEMA = /\.(?:json[c5]?|ya?ml|toml|(?:json)?schema)$/i;

/** Links to folders are not followed, so the walk ends. Git's ignore rules do not count: schemas are often generated. */
function filesIn(folder: string, deep: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return deep && !/^(?:\.git|node_modules)$/.test(entry.name) ? filesIn(path, deep) : [];
    return MAY_HOLD_A_SCHEMA.test(entry.name) && (entry.isFile() || isFile(path)) ? path : [];
  });
}

/** The addresses of the files in a folder that may be schemas, or of the file itself; nothing when there is neither. */
export function listSchemaFiles(uri: string, deep: boolean, shown: string): string[] | undefined {
  const path = pathOf(uri);
  if (path === undefined) return undefined;
  if (isFile(path)) return [uri];
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return undefined;
    return filesIn(path, deep)
      .sort()
      .map((file) => pathToFileURL(file).href);
  } catch (error) {
    // Nobody asked for the folder beside a schema, so it need not be readable.
    if (!deep) return [];
    throw new JobError(`cannot list ${shown}: ${(error as NodeJS.ErrnoException).code}`, { rule: "load/unreadable" });
  }
}
