import { isObject, JobError, type Parsed, parseText, typeOf } from "@schemafit/syntax";
import type { Host, Trust } from "../model/host.ts";
import { NOT_FOUND } from "./find-document.ts";
import { definesResources } from "./kubernetes/defines-resources.ts";
import { placeIn, type SchemaFile } from "./schema-document.ts";
import { isRawSchema } from "./subschemas.ts";
import { isRemote } from "./uri.ts";

const SIGNS_OF_A_SCHEMA = ["$schema", "$id", "$ref", "$defs", "definitions", "properties", "items", "oneOf", "anyOf"];

/** A file under check can name any file as its schema, so messages quote one only if it looks like a schema. */
export function mayQuote({ trust, value }: Pick<SchemaFile, "trust" | "value">): boolean {
  return trust !== "document" || (isObject(value) && SIGNS_OF_A_SCHEMA.some((key) => key in value));
}

function firstFlaw({ problems }: Parsed, isRemoteFile: boolean): Parsed["problems"][number] | undefined {
  // The user cannot mend a remote schema, and these slips leave its meaning clear.
  const harmless = isRemoteFile ? ["syntax/duplicate-key", "syntax/comment", "syntax/trailing-comma"] : [];
  return problems.find(({ severity, rule }) => severity === "error" && !harmless.includes(rule));
}

/** Reads and parses a schema, in any format. Every failure is a `JobError`. */
export async function readSchemaFile(host: Host, address: string, asker: Trust): Promise<SchemaFile> {
  const name = host.displayName?.(address) ?? address;
  const read = await host.readSchema(address, asker).catch((error: unknown) => {
    if (error instanceof JobError) throw new JobError(error.message, { rule: "load/schema", ...error.details });
    const cause = error instanceof Error ? error.message : String(error);
    throw new JobError(`the schema ${name} cannot be read: ${cause}`, { rule: "load/schema" });
  });
  if (!read)
    throw new JobError(`the schema ${name} does not exist`, { rule: NOT_FOUND, help: host.helpForMissing?.(address) });

  const { text, uri = address } = read;
  const trust = isRemote(uri) ? "remote" : asker;
  const parsed = await parseText(uri, text);
  const [document, second] = parsed.documents;
  const value = document?.value ?? null;
  const broken = (message: string, range = { start: 0, end: 0 }, help?: string): JobError =>
    new JobError(message, { rule: "load/invalid-schema", place: placeIn({ uri, name }, text, range), help });

  const flaw = firstFlaw(parsed, trust === "remote");
  if (flaw && !mayQuote({ trust, value })) throw broken(`this schema is not valid ${parsed.syntax}`, flaw.range);
  if (flaw) throw broken(`this schema cannot be read: ${flaw.message}`, flaw.range, flaw.help);
  if (definesResources(parsed)) {
    const converted = (await import("./kubernetes/resource-schemas.ts")).asResourceSchemas(parsed);
    return { uri, name, value: converted.value, trust, source: { text, document: converted.document } };
  }
  if (second) throw broken("a schema file holds one document, but this one has more", { ...second, end: second.start });
  if (!document || (!isRawSchema(value) && !Array.isArray(value))) {
    throw broken(`a schema is an object, but this file ${value === null ? "is empty" : `holds a ${typeOf(value)}`}`);
  }
  return { uri, name, value, trust, source: { text, document } };
}
