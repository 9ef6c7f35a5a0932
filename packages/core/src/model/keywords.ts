import { DIALECT_NAMES, type DialectName } from "./dialect-name.ts";

/**
 * - `assertion` judges the value itself; `applicator` and `reference` hand it, or its parts, to other schemas.
 * - `modifier` is read by another keyword, as `then` is by `if`.
 * - `identifier`, `definitions` and `annotation` change no verdict.
 */
export type Role = "assertion" | "applicator" | "reference" | "modifier" | "identifier" | "definitions" | "annotation";

/** When the subschemas apply to the same value: to every value, as alternatives, on a condition, or to be failed. */
export type InPlace = "always" | "union" | "conditional" | "negated";

export interface KeywordTraits {
  /** The first and the last draft that have it; the oldest and the newest by default. */
  readonly since?: DialectName;
  readonly until?: DialectName;
  /** As 2020-12 groups them. */
  readonly vocabulary: "core" | "applicator" | "unevaluated" | "validation" | "meta-data" | "format" | "content";
  readonly role: Role;
  /** Values of other types pass. Absent when it applies to all. */
  readonly appliesTo?: "number" | "string" | "array" | "object";
  /** Its subschemas: one, a list of them, or an object of them by name. */
  readonly holds?: "one" | "list" | "one-or-list" | "named";
  /** Absent when its subschemas apply to members, items or keys, or to nothing. */
  readonly inPlace?: InPlace;
  /** It limits a number, a size or a count from this side. */
  readonly limit?: "lower" | "upper";
  /** Its subschema is for the members or items that other keywords leave over. */
  readonly takesRest?: true;
  /** It names keys that an object must have. */
  readonly requiresKeys?: true;
}

const TABLE = {
  // Identifiers, references and definitions
  $schema: { vocabulary: "core", role: "identifier" },
  id: { until: "draft4", vocabulary: "core", role: "identifier" },
  $id: { since: "draft6", vocabulary: "core", role: "identifier" },
  $anchor: { since: "2019-09", vocabulary: "core", role: "identifier" },
  $vocabulary: { since: "2019-09", vocabulary: "core", role: "identifier" },
  $recursiveAnchor: { since: "2019-09", until: "2019-09", vocabulary: "core", role: "identifier" },
  $dynamicAnchor: { since: "2020-12", vocabulary: "core", role: "identifier" },
  $ref: { vocabulary: "core", role: "reference", inPlace: "always" },
  $dynamicRef: { since: "2020-12", vocabulary: "core", role: "reference", inPlace: "always" },
  $recursiveRef: { since: "2019-09", until: "2019-09", vocabulary: "core", role: "reference", inPlace: "always" },
  $defs: { since: "2019-09", vocabulary: "core", role: "definitions", holds: "named" },
  definitions: { vocabulary: "core", role: "definitions", holds: "named" },

  // Subschemas for the same value
  allOf: { vocabulary: "applicator", role: "applicator", holds: "list", inPlace: "always" },
  anyOf: { vocabulary: "applicator", role: "applicator", holds: "list", inPlace: "union" },
  oneOf: { vocabulary: "applicator", role: "applicator", holds: "list", inPlace: "union" },
  not: { vocabulary: "applicator", role: "applicator", holds: "one", inPlace: "negated" },
  if: { since: "draft7", vocabulary: "applicator", role: "applicator", holds: "one", inPlace: "conditional" },
  then: { since: "draft7", vocabulary: "applicator", role: "modifier", holds: "one", inPlace: "conditional" },
  else: { since: "draft7", vocabulary: "applicator", role: "modifier", holds: "one", inPlace: "conditional" },
  dependentSchemas: {
    since: "2019-09",
    vocabulary: "applicator",
    role: "applicator",
    appliesTo: "object",
    holds: "named",
    inPlace: "conditional",
  },
  // 2019-09 split this one in two, but schemas of every draft use it. Its lists of keys make it an assertion.
  dependencies: {
    vocabulary: "applicator",
    role: "assertion",
    appliesTo: "object",
    holds: "named",
    inPlace: "conditional",
    requiresKeys: true,
  },

  // Any value
  type: { vocabulary: "validation", role: "assertion" },
  enum: { vocabulary: "validation", role: "assertion" },
  const: { since: "draft6", vocabulary: "validation", role: "assertion" },

  // Numbers
  minimum: { vocabulary: "validation", role: "assertion", appliesTo: "number", limit: "lower" },
  exclusiveMinimum: { vocabulary: "validation", role: "assertion", appliesTo: "number", limit: "lower" },
  maximum: { vocabulary: "validation", role: "assertion", appliesTo: "number", limit: "upper" },
  exclusiveMaximum: { vocabulary: "validation", role: "assertion", appliesTo: "number", limit: "upper" },
  multipleOf: { vocabulary: "validation", role: "assertion", appliesTo: "number" },

  // Strings
  minLength: { vocabulary: "validation", role: "assertion", appliesTo: "string", limit: "lower" },
  maxLength: { vocabulary: "validation", role: "assertion", appliesTo: "string", limit: "upper" },
  pattern: { vocabulary: "validation", role: "assertion", appliesTo: "string" },
  format: { vocabulary: "format", role: "assertion", appliesTo: "string" },

  // Lists
  prefixItems: { since: "2020-12", vocabulary: "applicator", role: "applicator", appliesTo: "array", holds: "list" },
  items: { vocabulary: "applicator", role: "applicator", appliesTo: "array", holds: "one-or-list" },
  additionalItems: {
    until: "2019-09",
    vocabulary: "applicator",
    role: "applicator",
    appliesTo: "array",
    holds: "one",
    takesRest: true,
  },
  unevaluatedItems: {
    since: "2019-09",
    vocabulary: "unevaluated",
    role: "applicator",
    appliesTo: "array",
    holds: "one",
    takesRest: true,
  },
  contains: { since: "draft6", vocabulary: "applicator", role: "applicator", appliesTo: "array", holds: "one" },
  minContains: { since: "2019-09", vocabulary: "validation", role: "modifier", appliesTo: "array", limit: "lower" },
  maxContains: { since: "2019-09", vocabulary: "validation", role: "modifier", appliesTo: "array", limit: "upper" },
  minItems: { vocabulary: "validation", role: "assertion", appliesTo: "array", limit: "lower" },
  maxItems: { vocabulary: "validation", role: "assertion", appliesTo: "array", limit: "upper" },
  uniqueItems: { vocabulary: "validation", role: "assertion", appliesTo: "array" },

  // Objects
  properties: { vocabulary: "applicator", role: "applicator", appliesTo: "object", holds: "named" },
  patternProperties: { vocabulary: "applicator", role: "applicator", appliesTo: "object", holds: "named" },
  additionalProperties: {
    vocabulary: "applicator",
    role: "applicator",
    appliesTo: "object",
    holds: "one",
    takesRest: true,
  },
  unevaluatedProperties: {
    since: "2019-09",
    vocabulary: "unevaluated",
    role: "applicator",
    appliesTo: "object",
    holds: "one",
    takesRest: true,
  },
  propertyNames: { since: "draft6", vocabulary: "applicator", role: "applicator", appliesTo: "object", holds: "one" },
  required: { vocabulary: "validation", role: "assertion", appliesTo: "object", requiresKeys: true },
  minProperties: { vocabulary: "validation", role: "assertion", appliesTo: "object", limit: "lower" },
  maxProperties: { vocabulary: "validation", role: "assertion", appliesTo: "object", limit: "upper" },
  dependentRequired: {
    since: "2019-09",
    vocabulary: "validation",
    role: "assertion",
    appliesTo: "object",
    requiresKeys: true,
  },

  // Annotations
  title: { vocabulary: "meta-data", role: "annotation" },
  description: { vocabulary: "meta-data", role: "annotation" },
  default: { vocabulary: "meta-data", role: "annotation" },
  examples: { since: "draft6", vocabulary: "meta-data", role: "annotation" },
  readOnly: { since: "draft7", vocabulary: "meta-data", role: "annotation" },
  writeOnly: { since: "draft7", vocabulary: "meta-data", role: "annotation" },
  deprecated: { since: "2019-09", vocabulary: "meta-data", role: "annotation" },
  $comment: { since: "draft7", vocabulary: "core", role: "annotation" },
  contentEncoding: { since: "draft7", vocabulary: "content", role: "annotation", appliesTo: "string" },
  contentMediaType: { since: "draft7", vocabulary: "content", role: "annotation", appliesTo: "string" },
  contentSchema: { since: "2019-09", vocabulary: "content", role: "annotation", appliesTo: "string", holds: "one" },
} as const satisfies Record<string, KeywordTraits>;

type Table = typeof TABLE;

export type KeywordName = keyof Table;

/** The keywords with these traits. A `Record` over it stops compiling when the table gains such a keyword. */
export type KeywordWith<Traits> = { [Name in KeywordName]: Table[Name] extends Traits ? Name : never }[KeywordName];

/** The keywords that the evaluator has a check for. */
export type CheckedKeyword = KeywordWith<{ role: "assertion" | "applicator" | "reference" }>;

export type ReferenceKeyword = KeywordWith<{ role: "reference" }>;

/** The keywords that an error can be reported under. The others only pass on the errors of their subschemas. */
export type ReportedKeyword =
  | KeywordWith<{ role: "assertion" }>
  | Exclude<KeywordWith<{ role: "applicator" }>, KeywordWith<{ inPlace: "always" | "conditional" }>>;

/** The type that a keyword applies to. */
export type TypeFor<Name extends KeywordName> = Table[Name] extends {
  appliesTo: infer Type extends NonNullable<KeywordTraits["appliesTo"]>;
}
  ? Type
  : "any";

/** Every keyword of every draft. All other lists of keywords are derived from this one. */
export const KEYWORD_TABLE: Readonly<Record<KeywordName, KeywordTraits>> = TABLE;

export const KEYWORD_NAMES = Object.keys(TABLE) as readonly KeywordName[];

export const isKeyword = (key: string): key is KeywordName => Object.hasOwn(TABLE, key);

/** Nothing for a key that no draft knows. */
export const traitsOf = (key: string): KeywordTraits | undefined => (isKeyword(key) ? KEYWORD_TABLE[key] : undefined);

/** The keywords for which `trait` has one of `values`, in the table's order. */
export function keywordsWith<Trait extends keyof KeywordTraits, const Wanted extends KeywordTraits[Trait]>(
  trait: Trait,
  ...values: readonly Wanted[]
): readonly KeywordWith<Record<Trait, Wanted>>[] {
  const found = KEYWORD_NAMES.filter((name) => values.includes(KEYWORD_TABLE[name][trait] as Wanted));
  return found as KeywordWith<Record<Trait, Wanted>>[];
}

export function keywordsOfDraft(draft: DialectName): KeywordName[] {
  const age = DIALECT_NAMES.indexOf(draft);
  return KEYWORD_NAMES.filter((name) => {
    const { since = draft, until = draft } = KEYWORD_TABLE[name];
    return DIALECT_NAMES.indexOf(since) <= age && age <= DIALECT_NAMES.indexOf(until);
  });
}

export const REFERENCE_KEYWORDS: readonly ReferenceKeyword[] = keywordsWith("role", "reference");

export const UNION_KEYWORDS = keywordsWith("inPlace", "union");

export const DEFINITION_KEYWORDS = keywordsWith("role", "definitions");

/** They hold a subschema for each key that brings it into force. */
export const DEPENDENT_SCHEMA_KEYWORDS = keywordsWith("inPlace", "conditional").filter(
  (name) => KEYWORD_TABLE[name].holds === "named",
);

export const NUMBER_LIMITS = keywordsWith("limit", "lower", "upper").filter(
  (name) => KEYWORD_TABLE[name].appliesTo === "number",
);

export const isReference = (key: string): key is ReferenceKeyword => traitsOf(key)?.role === "reference";

export const isUnion = (key: string): boolean => traitsOf(key)?.inPlace === "union";

/** Whether the keyword depends on what the others beside it have judged. */
export const isUnevaluated = (key: string): boolean => traitsOf(key)?.vocabulary === "unevaluated";

/** Whether the keyword limits the length of a string, or the number of items or keys. */
export function isSizeLimit(key: string): boolean {
  const traits = traitsOf(key);
  return traits?.limit !== undefined && traits.role === "assertion" && traits.appliesTo !== "number";
}

/** Whether the keyword can change a verdict. */
export function isAsserting(key: string): boolean {
  const role = traitsOf(key)?.role;
  return role === "assertion" || role === "applicator" || role === "reference" || role === "modifier";
}

export function isReported(key: string): key is ReportedKeyword {
  const { role, inPlace } = traitsOf(key) ?? {};
  return role === "assertion" || (role === "applicator" && inPlace !== "always" && inPlace !== "conditional");
}
