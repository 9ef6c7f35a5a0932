// Loading, reading and evaluating schemas.
export { compileAcceptor } from "../compile/ajv-tier.ts";
export { shouldSkim, volumeOfFile } from "../compile/choose-tier.ts";
export {
  childSchemas,
  expand,
  listedValues,
  longestTuple,
  possible,
  requiredKeys,
  UNION_KEYWORDS,
} from "../evaluate/applicable.ts";
export { Evaluation, isValid, referenceCycle } from "../evaluate/evaluation.ts";
export { expectKeys, expectNumber, type Seen } from "../evaluate/keyword.ts";
export { containsBounds } from "../evaluate/keywords/contains.ts";
export { isExclusive } from "../evaluate/keywords/numbers.ts";
export { sizeOf } from "../evaluate/keywords/sizes.ts";
export { assertedFormat } from "../evaluate/keywords/strings.ts";
export { KEYWORDS } from "../evaluate/keywords.ts";
export { everyCheckOf, FALSE_SCHEMA } from "../evaluate/program.ts";
export { appliedParts, definitionsOf, holdsDefinitions, isInForce, reachFrom } from "../evaluate/reach.ts";
export { GivenSchemas } from "../load/given-schemas.ts";
export { SchemaLoader } from "../load/loader.ts";
export { customMetaSchemaOf, dialectDefinedBy, unknownDialect } from "../schema/custom-dialect.ts";
export { DIALECTS, type Dialect, dialectAt, schemaKeywordOf } from "../schema/dialect.ts";
export { FORMAT_NAMES, type Format, formatNamed } from "../schema/formats/formats.ts";
export { inPlaceParts, subschemasUnder } from "../schema/in-place.ts";
export { placeOfKeyword, type SchemaPlace } from "../schema/keyword-place.ts";
export { metaSchemaAt } from "../schema/meta-schemas.ts";
export { type Pattern, REFERENCE_KEYWORDS, SchemaNode } from "../schema/node.ts";
export { type Automaton, buildAutomaton, expandedSize, type Node } from "../schema/pattern/automaton.ts";
export { contains } from "../schema/pattern/characters.ts";
export { compilePattern } from "../schema/pattern/pattern.ts";
export { expressionFor } from "../schema/pattern/reading.ts";
export { sampleMatching } from "../schema/pattern/sample.ts";
export { type CharacterSet, childrenOf, type Term } from "../schema/pattern/term.ts";
export { settled } from "../schema/pending.ts";
export { mayQuote } from "../schema/read-schema-file.ts";
export { Schema } from "../schema/schema.ts";
export { placeIn, SchemaDocument, type SchemaFile } from "../schema/schema-document.ts";
export { forEachSubschema, SUBSCHEMA_KEYWORDS } from "../schema/subschemas.ts";
export { targetsOf } from "../schema/targets.ts";
export { isAbsolute, isRemote, resolveUri, splitFragment } from "../schema/uri.ts";
