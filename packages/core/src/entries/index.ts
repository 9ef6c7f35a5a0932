// The checker, with its options and results.
export { atTrueLines, combined, type LinesResult, openLineChecker } from "../check/bulk/check-lines.ts";
export { openPrefilter } from "../check/bulk/prefilter.ts";
export type { Counted, Hidden } from "../check/bulk/unshown.ts";
export { type Checker, createChecker } from "../check/checker.ts";
export { acceptsEverything } from "../check/choose/accepts-everything.ts";
export { chooseSchemas, namedSchemas } from "../check/choose/choose.ts";
export { catalogLoader, errataOf, openChosen } from "../check/choose/chosen.ts";
export { schemaDeclarations } from "../check/choose/declared-schema.ts";
export { withWayOut } from "../check/choose/unusable.ts";
export { excerpter } from "../check/excerpt.ts";
export { failedFile, undecodable } from "../check/failed.ts";
export { fixText } from "../check/fix/fix-text.ts";
export { metaSchemaOf } from "../check/inspect.ts";
export { resultOf } from "../check/result.ts";
export { withoutSchemaKey } from "../check/schema-key.ts";
export { KUBERNETES_REPOSITORY } from "../kinds/kubernetes/apis.ts";
export type { Diagnostic, ExcerptLine, FileResult, UncheckedReason } from "../model/diagnostic.ts";
export { DIALECT_NAMES, type DialectName } from "../model/dialect-name.ts";
export type { Host, SchemaText, Trust } from "../model/host.ts";
export {
  isAsserting,
  isKeyword,
  isUnevaluated,
  KEYWORD_TABLE,
  type KeywordWith,
  keywordsWith,
  traitsOf,
} from "../model/keywords.ts";
export type { NeighbourFile, Neighbours, ReadingSettings } from "../model/kind.ts";
export { coversRule, levelOf } from "../model/levels.ts";
export {
  type Assignment,
  type Candidate,
  type CheckOptions,
  NO_SCHEMA,
  type RuleLevels,
  type SchemaOptions,
  type Source,
} from "../model/options.ts";
export { repeatKeyOf } from "../model/repeat-key.ts";
export type { RuleDoc } from "../model/rule-doc.ts";
export { RULE_IDS, unknownRule } from "../model/rule-ids.ts";
export type { SchemaChoice } from "../model/schema-choice.ts";
export { TIERS, type Tier } from "../model/tier.ts";
export { toDiagnostic } from "../model/to-diagnostic.ts";
