import { closeSync, openSync, readSync } from "node:fs";
import { JobError } from "@schemafit/syntax";
import type { Catalogs } from "./catalogs.ts";

const SAMPLED_BYTES = 4096;
const BEFORE_CONTENT = /^\uFEFF?(?:\s|#(?!!).*|\/\/.*)*/;
const START_OF_DATA = /^(?:\{\s*["}/]|\[\s*["{[\]]|---\s|%YAML|(?:- +)?["']?[\w$.-]+["']?:\s)/;

/** One name can serve two tools: a `.huskyrc` is JSON in one project and a shell script in the next. */
function startsLikeData(path: string): boolean {
  const bytes = Buffer.alloc(SAMPLED_BYTES);
  try {
    const descriptor = openSync(path, "r");
    try {
      return START_OF_DATA.test(bytes.toString("utf8", 0, readSync(descriptor, bytes)).replace(BEFORE_CONTENT, ""));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // The check says why it cannot be read.
    return true;
  }
}

/** Of files whose names promise no format, those that a catalog names beyond doubt. */
export async function namedByCatalogs(paths: readonly string[], catalogs: Catalogs): Promise<string[]> {
  const named: string[] = [];
  try {
    for (const path of paths) {
      const sure = (await catalogs.candidatesFor(path)).find(({ broad }) => !broad);
      if (sure && (!sure.general || startsLikeData(path))) named.push(path);
    }
  } catch (error) {
    // Each file that needs the catalog reports this.
    if (!(error instanceof JobError)) throw error;
  }
  return named;
}
