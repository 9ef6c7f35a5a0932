import { isAsserting, keywordsWith } from "@schemafit/core";
import {
  type Dialect,
  holdsDefinitions,
  isInForce,
  metaSchemaAt,
  REFERENCE_KEYWORDS,
  type SchemaNode,
  SUBSCHEMA_KEYWORDS,
} from "@schemafit/core/schema";
import { isObject, own, type Path, type Value } from "@schemafit/syntax";

/** Once every reference is a pointer from the root, these would only mislead. */
const IDENTIFIERS = new Set<string>(keywordsWith("role", "identifier"));
// Data has keys named `id` too.
const ADDRESSES = [...IDENTIFIERS, ...REFERENCE_KEYWORDS].filter((key) => key !== "id");
const dependsOnDraft = (keyword: string): boolean => isAsserting(keyword) || SUBSCHEMA_KEYWORDS.has(keyword);
const HOLDS_DATA = new Set(["default", "examples", "example"]);

function holdsAddress(value: Value): boolean {
  if (Array.isArray(value)) return value.some(holdsAddress);
  if (!isObject(value)) return false;
  return ADDRESSES.some((key) => typeof value[key] === "string") || Object.values(value).some(holdsAddress);
}

/** An OpenAPI `mapping` lists addresses, and the tags that it stands for are in the branches too. */
function withoutMapping(discriminator: Value): Value {
  if (!isObject(discriminator)) return discriminator;
  return Object.fromEntries(Object.entries(discriminator).filter(([key]) => key !== "mapping"));
}

function translateBound(node: SchemaNode, keyword: string, held: Value): Value | undefined {
  const isFlag = keyword.startsWith("exclusive");
  if (isFlag) return held === true ? node.get(`m${keyword.slice("exclusiveM".length)}`) : undefined;
  return node.get(`exclusiveM${keyword.slice(1)}`) === true ? undefined : held;
}

/** What a keyword holds in the target draft, its subschemas as yet unchanged; nothing when it is left out. */
export function translateValue(node: SchemaNode, keyword: string, held: Value, target: Dialect): Value | undefined {
  if (IDENTIFIERS.has(keyword)) return undefined;
  if (keyword === "discriminator") return withoutMapping(held);
  // What references use of an unknown keyword's content is moved to the definitions.
  if (!dependsOnDraft(keyword)) return HOLDS_DATA.has(keyword) || !holdsAddress(held) ? held : undefined;
  if (!isInForce(node, keyword)) return undefined;
  // The meta-schemas assert no format, and their copy would.
  if (keyword === "format" && metaSchemaAt(node.site.resource.document.file.uri)) return undefined;
  const isOldBound = node.dialect.name === "draft4" && target.name !== "draft4" && keyword.endsWith("imum");
  return isOldBound ? translateBound(node, keyword, held) : held;
}

/** Where the target draft wants what `steps` lead to: a keyword, or one entry of it. */
export function translateSteps(node: SchemaNode, steps: Path, target: Dialect): Path {
  const [keyword, ...rest] = steps;
  if (target.name === "2020-12" && node.itemKeywords().first === "items") {
    if (keyword === "items") return ["prefixItems", ...rest];
    if (keyword === "additionalItems") return ["items"];
  }
  if (keyword !== "dependencies" || target.refHidesSiblings || !node.dialect.refHidesSiblings) return steps;
  const listsKeys = Array.isArray(own(node.get(keyword), rest[0] ?? ""));
  return [listsKeys ? "dependentRequired" : "dependentSchemas", ...rest];
}

/** The keywords that would judge a value but for the `$ref` beside them. */
export function hiddenKeywords(node: SchemaNode): string[] {
  if (!isObject(node.raw) || node.get("$ref") === undefined) return [];
  return Object.keys(node.raw).filter(
    (key) =>
      dependsOnDraft(key) && !holdsDefinitions(key) && node.dialect.keywords.has(key) && node.get(key) === undefined,
  );
}
