import { resolve } from "node:path";
import type { Schema } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { pathOf } from "@schemafit/workspace";
import { writeOutputFile } from "@schemafit/workspace/files";

/** Writes what was made from a schema, but never over one of its files. */
export function writeBesideSources(name: string, text: string, { documents }: Schema): void {
  if ([...documents].some(({ file }) => pathOf(file.uri) === resolve(name))) {
    throw new JobError(`${name} is one of the schema's own files, and would be lost`);
  }
  writeOutputFile(name, text);
}
