import type { JsonObject, Value } from "@schemafit/syntax";
import type { DialectName } from "../model/dialect-name.ts";
import { keywordsOfDraft } from "../model/keywords.ts";

export interface Dialect {
  readonly name: DialectName;
  readonly metaSchema: string;
  /** Every keyword that the dialect gives a meaning, annotations included. */
  readonly keywords: ReadonlySet<string>;
  /** Keywords of later drafts that count all the same. */
  readonly borrowed?: ReadonlySet<string>;
  readonly idKeyword: "id" | "$id";
  /** Up to draft 7, the keywords beside a `$ref` are ignored. */
  readonly refHidesSiblings: boolean;
  /** A custom meta-schema can demand that formats are asserted, whatever the user's options say. */
  readonly assertsFormats?: boolean;
  /** The kind of API description that the dialect belongs to, such as `OpenAPI 3.0`. `name` is then its base draft. */
  readonly api?: string;
  /**
   * Says in standard keywords what a subschema says in the dialect's own, so that no other code has to know those.
   * `root` is what its references are resolved in.
   */
  restate?(raw: JsonObject, root: Value): JsonObject;
}

const early = (name: DialectName, number: string): Dialect => ({
  name,
  metaSchema: `http://json-schema.org/draft-${number}/schema`,
  keywords: new Set(keywordsOfDraft(name)),
  idKeyword: name === "draft4" ? "id" : "$id",
  refHidesSiblings: true,
});

const dated = (name: DialectName): Dialect => ({
  name,
  metaSchema: `https://json-schema.org/draft/${name}/schema`,
  keywords: new Set(keywordsOfDraft(name)),
  idKeyword: "$id",
  refHidesSiblings: false,
});

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  // Published draft 4 schemas use these, as the common validators let them. Read to the letter, their `oneOf` of
  // `const`s would reject every file.
  draft4: { ...early("draft4", "04"), borrowed: new Set(["const", "if", "then", "else"]) },
  draft6: early("draft6", "06"),
  draft7: early("draft7", "07"),
  "2019-09": dated("2019-09"),
  "2020-12": dated("2020-12"),
};

/** An address as meta-schemas are compared: `http` or `https`, with or without `#`. */
export const metaSchemaKey = (address: string): string => address.replace(/^https?:\/\/(?:www\.)?|#$/g, "");

/** `http://json-schema.org/schema#` once meant the latest draft, and so names none. */
export const isUnversionedMetaSchema = (address: string): boolean =>
  metaSchemaKey(address) === "json-schema.org/schema";

/** The dialect whose meta-schema has this address. */
export function dialectAt(address: unknown): Dialect | undefined {
  if (typeof address !== "string" || !address.includes("json-schema.org/")) return undefined;
  const key = metaSchemaKey(address);
  return Object.values(DIALECTS).find((dialect) => metaSchemaKey(dialect.metaSchema) === key);
}

/** What to write in `$schema`: the older drafts spell their address with an empty fragment. */
export const schemaKeywordOf = ({ metaSchema, refHidesSiblings }: Dialect): string =>
  metaSchema + (refHidesSiblings ? "#" : "");
