import type { Document, Finding, Parsed } from "@schemafit/syntax";
import type { SchemaLoader } from "../load/loader.ts";
import type { KindName, YamlVersion } from "../model/kind.ts";
import type { CheckOptions, Source } from "../model/options.ts";
import type { Schema } from "../schema/schema.ts";

/** A document that has been through validation. */
export interface Checked {
  readonly document: Document;
  /** The schema that it was validated against, if any. */
  readonly schema?: Schema;
  /** The document is itself a schema. */
  readonly isSchema: boolean;
  readonly kind?: KindName;
  /** The version that the file's reader uses, where that is known. `document` has the values of YAML 1.2. */
  readonly yaml?: YamlVersion;
  /** What validation has reported on it. */
  readonly reported: readonly Finding[];
}

export interface LintInput {
  readonly source: Source;
  readonly parsed: Parsed;
  readonly documents: readonly Checked[];
  readonly loader: SchemaLoader;
  readonly options: CheckOptions;
}
