import { JobError, toPointer } from "@schemafit/syntax";
import { mayQuote } from "../schema/read-schema-file.ts";
import type { Schema } from "../schema/schema.ts";
import type { SchemaDocument } from "../schema/schema-document.ts";
import { Judge } from "./diagnose/judge.ts";
import { count } from "./phrases.ts";
import { wordsFor } from "./wording/wording.ts";

/** The first place where a schema breaks its meta-schema. */
export function metaSchemaError(metaSchema: Schema, document: SchemaDocument): JobError {
  const [first, ...others] = new Judge().mistakes([metaSchema.root], document.file.value);
  const rule = "load/invalid-schema";
  const intro = `this is not a valid ${document.root.dialect.name} schema`;
  if (!first) return new JobError(intro, { rule });
  const { message, help } = wordsFor(first, { isSecret: () => !mayQuote(document.file), schemasAt: () => [] });
  const place = document.place(first.path, first.kind === "value" ? "value" : "key");
  const where = place ? "" : ` (at #${toPointer(first.path)})`;
  const more = others.length > 0 ? ` (and ${count(others.length, "more mistake")})` : "";
  return new JobError(`${intro}: ${message}${where}${more}`, { rule, place, help });
}
