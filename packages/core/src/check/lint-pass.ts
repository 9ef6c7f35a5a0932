import type { Finding } from "../finding.ts";
import type { SchemaLoader } from "../schema/loader.ts";
import type { Schema } from "../schema/schema.ts";
import type { Document, Parsed } from "../syntax/document.ts";
import type { CheckOptions, Source } from "./options.ts";

export interface LintInput {
  readonly source: Source;
  readonly parsed: Parsed;
  readonly document: Document;
  /** The schema that the document was validated against, if any. */
  readonly schema?: Schema;
  /** The document is itself a schema. */
  readonly isSchema: boolean;
  /** What validation has already reported on it. */
  readonly reported: readonly Finding[];
  readonly schemas: SchemaLoader;
  readonly options: CheckOptions;
}

export async function lintPass(_input: LintInput): Promise<Finding[]> {
  return [];
}
