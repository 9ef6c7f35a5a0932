import type { Schema, SchemaNode } from "@schemafit/core/schema";
import { type Document, LineIndex, type Node, type Parsed } from "@schemafit/syntax";

/** A parsed file that holds tests, or documents for them. */
export interface TestText {
  readonly uri: string;
  /** As shown to the user. */
  readonly file: string;
  readonly parsed: Parsed;
  readonly lines: LineIndex;
}

export const testText = (uri: string, file: string, parsed: Parsed): TestText => ({
  uri,
  file,
  parsed,
  lines: new LineIndex(parsed.text),
});

/** One document, and what a subschema must say of it. */
export interface Example {
  readonly name: string;
  readonly text: TestText;
  readonly document: Document;
  readonly against: SchemaNode;
  readonly valid: boolean;
  readonly rule?: string;
  readonly pointer?: string;
  /** A `$schema` key at its root belongs to the tools, as it does for `check`. */
  readonly isLikeAFile?: boolean;
}

/** The examples for one schema. */
export interface TestGroup {
  readonly schema: Schema;
  readonly examples: readonly Example[];
  /** Whether the schema's own `examples` are wanted too. */
  readonly withOwnExamples: boolean;
}

/** A part of a document as a document of its own, which keeps its place in the text. */
export function documentAt(node: Node): Document {
  return { start: node.start, end: node.end, value: node.value, damaged: false, tree: () => node };
}
