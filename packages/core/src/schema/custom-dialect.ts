import { isObject, type JobError, own } from "@schemafit/syntax";
import type { DialectName } from "../model/dialect-name.ts";
import { KEYWORD_TABLE, type KeywordName, keywordsOfDraft } from "../model/keywords.ts";
import { type Dialect, dialectAt, isUnversionedMetaSchema } from "./dialect.ts";
import type { SchemaDocument } from "./schema-document.ts";
import { resolveUri, splitFragment } from "./uri.ts";

/** The document's `$schema`, when that is neither a draft nor the document itself. */
export function customMetaSchemaOf({ file, root }: SchemaDocument): string | undefined {
  const named = own(file.value, "$schema");
  if (typeof named !== "string" || dialectAt(named) || isUnversionedMetaSchema(named)) return undefined;
  // An API description's `$schema` is for the description, not for the schemas in it.
  if (root.dialect.api) return undefined;
  const address = resolveUri(splitFragment(named)[0], file.uri);
  return address === file.uri || address === root.uri ? undefined : named;
}

export function unknownDialect(document: SchemaDocument, named: string, cause?: JobError): JobError {
  const message = `${JSON.stringify(named)} names no known dialect${cause ? `: ${cause.message}` : ""}`;
  return document.broken("/$schema", message, undefined, "the known dialects are drafts 4, 6, 7, 2019-09 and 2020-12");
}

/** The last parts of the addresses of the vocabularies that have a keyword. */
function vocabulariesOf(keyword: KeywordName, draft: DialectName): string[] {
  const { vocabulary } = KEYWORD_TABLE[keyword];
  if (draft === "2019-09") return [vocabulary === "unevaluated" ? "applicator" : vocabulary];
  return vocabulary === "format" ? ["format-annotation", "format-assertion"] : [vocabulary];
}

/** The dialect that a meta-schema's `$vocabulary` defines for `user`. */
export function dialectDefinedBy(metaSchema: SchemaDocument, user: SchemaDocument): Dialect {
  const base = { ...metaSchema.root.dialect, metaSchema: metaSchema.file.uri };
  const listed = own(metaSchema.file.value, "$vocabulary");
  if (!isObject(listed) || base.refHidesSiblings) return base;
  const keywordsIn = (vocabulary: string): string[] =>
    keywordsOfDraft(base.name).filter((keyword) => vocabulariesOf(keyword, base.name).includes(vocabulary));
  const prefix = `https://json-schema.org/draft/${base.name}/vocab/`;
  const keywords = new Set(keywordsIn("core"));
  for (const [vocabulary, isRequired] of Object.entries(listed)) {
    const known = vocabulary.startsWith(prefix) ? keywordsIn(vocabulary.slice(prefix.length)) : [];
    for (const keyword of known) keywords.add(keyword);
    if (known.length === 0 && isRequired === true) {
      throw user.broken(
        "/$schema",
        `this meta-schema needs the vocabulary ${vocabulary}, which schemafit does not know`,
      );
    }
  }
  return { ...base, keywords, assertsFormats: `${prefix}format-assertion` in listed };
}
