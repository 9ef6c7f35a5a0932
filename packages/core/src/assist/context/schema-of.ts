import { type Document, JobError, type Parsed } from "@schemafit/syntax";
import { chooseSchemas } from "../../check/choose/choose.ts";
import { openChosen } from "../../check/choose/chosen.ts";
import { metaSchemaOf } from "../../check/inspect.ts";
import type { SchemaLoader } from "../../load/loader.ts";
import type { Source } from "../../model/options.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import { settled } from "../../schema/pending.ts";
import type { Schema } from "../../schema/schema.ts";

export interface CatalogSchema {
  readonly name: string;
  readonly description?: string;
  readonly url: string;
}

/** A text that is open in an editor. */
export interface Subject {
  readonly source: Source;
  readonly parsed: Parsed;
  readonly schemas: SchemaLoader;
  /** The schemas that can be named in it. */
  catalog?(): Promise<readonly CatalogSchema[]>;
}

/** The schema that checking gives to each document, and why. */
export async function choicesFor({ source, parsed, schemas }: Subject): Promise<SchemaChoice[]> {
  return (await chooseSchemas(source, parsed, schemas)).map((choice, index) => {
    const document = parsed.documents[index];
    const metaSchema = document && choice.by !== "assignment" && metaSchemaOf(document, schemas.options);
    return metaSchema ? { ...choice, uri: metaSchema } : choice;
  });
}

export const choiceFor = async (subject: Subject, document?: Document): Promise<SchemaChoice | undefined> =>
  (await choicesFor(subject))[document ? subject.parsed.documents.indexOf(document) : 0];

/** Nothing when a schema is missing or broken: the diagnostics say so already. */
export async function unlessFailed<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof JobError) return undefined;
    throw error;
  }
}

/** Asks a question of a document's schema, waiting for whatever that has to load. */
export function askSchema<T>(subject: Subject, document: Document, ask: (schema: Schema) => T): Promise<T | undefined> {
  return unlessFailed(async () => {
    const choice = await choiceFor(subject, document);
    if (choice?.uri === undefined) return undefined;
    const schema = await openChosen(subject.schemas, choice, choice.uri);
    return settled(() => ask(schema));
  });
}
