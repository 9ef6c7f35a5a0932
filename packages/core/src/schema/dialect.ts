import type { DialectName } from "../model/dialect-name.ts";

export interface Dialect {
  readonly name: DialectName;
  readonly metaSchema: string;
  /** Every keyword that the dialect gives a meaning, annotations included. */
  readonly keywords: ReadonlySet<string>;
  readonly idKeyword: "id" | "$id";
  /** Up to draft 7, the keywords beside a `$ref` are ignored. */
  readonly refHidesSiblings: boolean;
  /** A custom meta-schema can demand that formats are asserted, whatever the user's options say. */
  readonly assertsFormats?: boolean;
}

const words = (text: string): string[] => text.split(" ");

const APPLICATOR = words("allOf anyOf oneOf not items properties patternProperties additionalProperties dependencies");
const APPLICATOR_6 = [...APPLICATOR, "contains", "propertyNames"];
const APPLICATOR_7 = [...APPLICATOR_6, "if", "then", "else"];
const VALIDATION = words(
  "type enum multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern " +
    "maxItems minItems uniqueItems maxProperties minProperties required",
);
const VALIDATION_2019 = [...VALIDATION, ...words("const maxContains minContains dependentRequired")];
const UNEVALUATED = ["unevaluatedItems", "unevaluatedProperties"];
const CORE_2019 = words("$schema $id $ref $anchor $vocabulary $comment $defs definitions");
const META_DATA = words("title description default examples readOnly writeOnly");
const CONTENT = ["contentEncoding", "contentMediaType"];
const EARLY = words("$schema $ref definitions additionalItems format title description default");

/** The keywords of each vocabulary, by the last part of its address. */
export const VOCABULARIES: Readonly<Partial<Record<DialectName, Readonly<Record<string, readonly string[]>>>>> = {
  "2019-09": {
    core: [...CORE_2019, "$recursiveRef", "$recursiveAnchor"],
    applicator: [...APPLICATOR_7, "dependentSchemas", "additionalItems", ...UNEVALUATED],
    validation: VALIDATION_2019,
    "meta-data": [...META_DATA, "deprecated"],
    format: ["format"],
    content: [...CONTENT, "contentSchema"],
  },
  "2020-12": {
    core: [...CORE_2019, "$dynamicRef", "$dynamicAnchor"],
    applicator: [...APPLICATOR_7, "dependentSchemas", "prefixItems"],
    unevaluated: UNEVALUATED,
    validation: VALIDATION_2019,
    "meta-data": [...META_DATA, "deprecated"],
    "format-annotation": ["format"],
    "format-assertion": ["format"],
    content: [...CONTENT, "contentSchema"],
  },
};

const early = (name: DialectName, number: string, keywords: string[]): Dialect => ({
  name,
  metaSchema: `http://json-schema.org/draft-${number}/schema`,
  keywords: new Set([...EARLY, ...VALIDATION, ...keywords]),
  idKeyword: name === "draft4" ? "id" : "$id",
  refHidesSiblings: true,
});

const dated = (name: DialectName): Dialect => ({
  name,
  metaSchema: `https://json-schema.org/draft/${name}/schema`,
  keywords: new Set(Object.values(VOCABULARIES[name] ?? {}).flat()),
  idKeyword: "$id",
  refHidesSiblings: false,
});

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  draft4: early("draft4", "04", [...APPLICATOR, "id"]),
  draft6: early("draft6", "06", [...APPLICATOR_6, "$id", "const", "examples"]),
  draft7: early("draft7", "07", [...APPLICATOR_7, ...META_DATA, ...CONTENT, "$id", "const", "$comment"]),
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

/**
 * Published draft 4 schemas use `const`, as the common validators let them. Read to the letter, their `oneOf` of
 * `const`s would reject every file, and the user cannot mend a remote schema.
 */
export const REMOTE_DRAFT_4: Dialect = {
  ...DIALECTS.draft4,
  keywords: new Set([...DIALECTS.draft4.keywords, "const"]),
};
