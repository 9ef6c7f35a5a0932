import { pathToFileURL } from "node:url";
import { createChecker } from "@schemafit/core";
import { type Document, JobError, parseText } from "@schemafit/syntax";
import { ownSchemaUri } from "../names.ts";
import { readOwnSchema } from "./own-schemas.ts";

export interface OwnFile {
  readonly path: string;
  /** As shown to the user. */
  readonly file: string;
  readonly text: string;
}

/** Parses the config or the lock file; the first thing in it that its schema forbids stops the job. */
export async function parseOwnFile(kind: "config" | "lock", { path, file, text }: OwnFile): Promise<Document> {
  const uri = pathToFileURL(path).href;
  const checker = createChecker({ readSchema: readOwnSchema }, { rules: { "data/*": "off" } });
  const assigned = [{ uri: ownSchemaUri(kind), reason: "built in" }];
  const { diagnostics } = await checker.check({ uri, file, text, syntax: "jsonc", assigned });
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) {
    const { line, column, endLine, endColumn, message, help } = error;
    throw new JobError(message, { rule: "load/config", help, place: { file, uri, line, column, endLine, endColumn } });
  }
  const [document] = (await parseText(path, text, "jsonc")).documents;
  if (!document) throw new JobError(`${file} is empty`, { rule: "load/config" });
  return document;
}
