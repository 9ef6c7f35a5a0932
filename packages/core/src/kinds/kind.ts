import type { Document, Finding, Parsed, Value, Yaml11Reader } from "@schemafit/syntax";
import type { SchemaLoader } from "../load/loader.ts";
import type { Trust } from "../model/host.ts";
import type { KindName, RecognisedKind } from "../model/kind.ts";
import type { Source } from "../model/options.ts";
import type { Schema } from "../schema/schema.ts";

/** One document of a file, and all that a kind may ask about it. */
export interface Subject {
  readonly source: Omit<Source, "text">;
  /** Below the project's root, with a `/` before each name. */
  readonly path: string;
  readonly parsed: Parsed;
  readonly document: Document;
  readonly loader: SchemaLoader;
}

/** The schema that a kind has for a document, or why it has none. */
export type KindSchema =
  | { readonly uri: string; readonly trust: Trust }
  | { readonly uri?: undefined; readonly missing: string; readonly asksCatalogs?: boolean };

export type Validate = (document: Document, schema: Schema) => Promise<readonly Finding[]>;

/** What a tool does to a document between parsing it and applying its schema. */
export interface Reader {
  /**
   * The document as the tool sees it. Unless the kind `isAlwaysReread`, it is called only when the plain value has
   * findings, so it may only excuse. It gives the same document when there is nothing to change.
   */
  reread?(subject: Subject, schema: Schema): Promise<Document>;
  /** Drops or corrects the schema's findings on the reread document. `subject` has the plain one. */
  review?(findings: readonly Finding[], subject: Subject, reread: Document): Promise<readonly Finding[]>;
  /** What the tool objects to, beyond its schema. Not called when the user has assigned a schema. */
  inspect?(subject: Subject, validate: Validate): Promise<readonly Finding[]>;
}

/** A kind of file: how it is recognised, where its schema comes from, and how its tool reads it. */
export interface Kind {
  readonly name: KindName;
  /** With its article. */
  readonly title: string;
  /** Runs on every document, so it has to be cheap. Gives what shows the kind, and perhaps a more exact title. */
  recognise(value: Value, subject: Subject): (Pick<RecognisedKind, "reason"> & { title?: string }) | undefined;
  /** A document that has a schema at such an address is of this kind too. */
  readonly schemaAddress?: RegExp;
  /** Such a document gets the schema that the catalogs have for a file at this path. */
  usualPath?(value: Value, subject: Subject): string | undefined;
  /** The pointer to the part of that schema that is meant for the document, if the rest is better not read. */
  partOfSchema?(value: Value, schema: Value): string | undefined;
  /** Without an answer, the catalogs are asked. Rejects with a `JobError` when the schema cannot be had. */
  schema?(subject: Subject): Promise<KindSchema | undefined>;
  /** Whether the schema that a catalog has for the file's name is about such a document; by default it is. */
  fits?(value: Value, schema: Schema): Promise<boolean>;
  /** Set when the tool reads YAML 1.1. */
  readonly yaml11?: Yaml11Reader;
  /** The plain value's verdict says nothing, so only what the reader makes of it is validated. */
  readonly isAlwaysReread?: boolean;
  /** Matches the texts that the tool, or one that runs before it, fills in. */
  readonly placeholder?: RegExp;
  reader?(): Promise<Reader>;
}

export const BY_CONTENT = { reason: "its content" };
export const BY_NAME = { reason: "its name" };
