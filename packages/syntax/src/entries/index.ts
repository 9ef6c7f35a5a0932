// Text, values and parsers.
export { JobError, type Place } from "../model/job-error.ts";
export { MAX_NESTING } from "../model/limits.ts";
export { type Decoded, decode, decodeAs, encode } from "../parse/decode.ts";
export { detectSyntax } from "../parse/detect.ts";
export {
  type ArrayNode,
  type Document,
  type Member,
  type Node,
  type ObjectNode,
  type Parsed,
  type Parser,
  type ScalarNode,
  SYNTAXES,
  type Syntax,
} from "../parse/document.ts";
export { type Encoding, isLittleEndian, markSize, PLAIN_UTF8, sniffEncoding, unitSize } from "../parse/encoding.ts";
export { isKnownName, isToolFile, syntaxOfName } from "../parse/file-names.ts";
export type { Finding, Severity } from "../parse/finding.ts";
export { isMarkdownName, parseFrontMatter } from "../parse/front-matter.ts";
export { parseJsonFast } from "../parse/json/fast.ts";
export { lazyTree } from "../parse/json/lazy-tree.ts";
export { type Located, locate, memberOf } from "../parse/locate.ts";
export { parseText } from "../parse/parse.ts";
export { loadParser } from "../parse/parsers.ts";
export { codePointName, insert, replace, unsafeFix } from "../parse/problems.ts";
export { rewriteTree, withItems, withMembers, withNode, withScalar, withTree } from "../parse/rewrite.ts";
export { beyondToml10 } from "../parse/toml/newer-syntax.ts";
export { type Anchor, anchorsOf } from "../parse/yaml/anchors.ts";
export { yamlToJson } from "../parse/yaml/fast.ts";
export { plainValue, yaml11Reading } from "../parse/yaml/scalars.ts";
export { asYaml11, declaredYamlVersion, type Yaml11Reader } from "../parse/yaml/version.ts";
export { type FormatOptions, WIDEST_INDENT } from "../print/options.ts";
export { writeKey, writeScalar } from "../print/scalar.ts";
export { LineIndex, lineEndOf, type Span } from "../text/lines.ts";
export { printable } from "../text/printable.ts";
export { applyEdits, type Edit, type Range } from "../text/range.ts";
export { partitionPoint } from "../text/search.ts";
export { editDistance, fold, likelyMeant, slip } from "../text/spelling.ts";
export { singular, wordsOf } from "../text/words.ts";
export { canonicalKey, equal } from "../value/equal.ts";
export { fromJavaScript, jsonFromJavaScript } from "../value/from-javascript.ts";
export {
  canonicalNumber,
  compareNumbers,
  ExactNumber,
  isInteger,
  isMultipleOf,
  isNumeric,
  type Numeric,
  parseNumber,
} from "../value/number.ts";
export { escapeStep, type Path, parsePointer, toPointer, valueAt } from "../value/pointer.ts";
export { stringify } from "../value/stringify.ts";
export { isObject, type JsonObject, type JsonType, Opaque, own, setOwn, typeOf, type Value } from "../value/value.ts";
