import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isOwnSchema } from "./own-schemas.ts";

const PACKAGE_FOLDER = /^file:\/\/\/(?:[^/?#]+\/)*?node_modules\/(?:@[^/]+\/)?[^/]+\//;

/** Whether an address lies in a package that is not installed. A wrong path into one that is there is a mistake. */
export function isUninstalled(uri: string): boolean {
  const folder = PACKAGE_FOLDER.exec(uri)?.[0];
  if (!folder || isOwnSchema(uri)) return false;
  try {
    return !existsSync(fileURLToPath(folder));
  } catch {
    // Not a path; loading it says so.
    return false;
  }
}
