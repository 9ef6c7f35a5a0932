import {
  assertedFormat,
  Evaluation,
  FALSE_SCHEMA,
  KEYWORDS,
  placeOfKeyword,
  REFERENCE_KEYWORDS,
  type SchemaFile,
  type SchemaNode,
  type SchemaPlace,
  type Seen,
  settled,
} from "@schemafit/core/schema";
import { isObject, JobError, typeOf, type Value } from "@schemafit/syntax";

export interface KeywordCoverage extends SchemaPlace {
  readonly keyword: string;
  /** A value of a type that it judges got there. */
  reached: boolean;
  failed: boolean;
}

/** Notes each value that gets to each subschema. */
class Tracing extends Evaluation {
  readonly visits: { readonly node: SchemaNode; readonly value: Value; readonly valid: boolean }[] = [];
  readonly #seen = new Map<SchemaNode, Set<Value>>();

  override apply(node: SchemaNode, value: Value, seen?: Seen): boolean {
    const valid = super.apply(node, value, seen);
    const values = this.#seen.get(node) ?? new Set<Value>();
    if (!values.has(value)) this.visits.push({ node, value, valid });
    this.#seen.set(node, values.add(value));
    return valid;
  }
}

/** These only hand a value on, so the keywords of their subschemas stand for them. */
const HANDS_ON = new Set([
  ...REFERENCE_KEYWORDS,
  "allOf",
  "if",
  "properties",
  "patternProperties",
  "prefixItems",
  "dependentSchemas",
]);
const HANDS_ON_UNLESS_FALSE = /^(?:items|propertyNames|additional.*|unevaluated.*)$/;

function canFail(node: SchemaNode, keyword: string): boolean {
  const held = node.get(keyword);
  if (held === undefined || HANDS_ON.has(keyword)) return false;
  if (HANDS_ON_UNLESS_FALSE.test(keyword)) return held === false;
  if (keyword === "format") return assertedFormat(node) !== undefined;
  if (keyword === "uniqueItems") return held === true;
  if (keyword === "dependencies") return isObject(held) && Object.values(held).some(Array.isArray);
  if (keyword === "required") return Array.isArray(held) && held.length > 0;
  if (/^min(?:Length|Items|Properties)$/.test(keyword)) return held !== 0;
  return !(keyword.startsWith("exclusive") && typeof held === "boolean");
}

/** Which keywords examples have reached, and which they have made fail. */
export class Coverage {
  /** By file and pointer, since several schemas, or scopes of one, can share a subschema. */
  readonly #files = new Map<SchemaFile, Map<string, KeywordCoverage[]>>();

  /** In order of file and place. */
  get keywords(): KeywordCoverage[] {
    const all = [...this.#files.values()].flatMap((subschemas) => [...subschemas.values()].flat());
    return all.sort(
      (a, b) =>
        Number(a.file > b.file) - Number(a.file < b.file) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );
  }

  include(nodes: readonly SchemaNode[]): void {
    const counted = new Set(
      nodes.flatMap((node) =>
        KEYWORDS.flatMap(({ name }) => (node.get(name) === false ? (node.child(name) ?? []) : [])),
      ),
    );
    for (const node of nodes) {
      const { pointer, resource } = node.site;
      const subschemas = this.#files.get(resource.document.file) ?? new Map<string, KeywordCoverage[]>();
      this.#files.set(resource.document.file, subschemas);
      if (subschemas.has(pointer) || counted.has(node)) continue;
      const names =
        node.raw === false ? [FALSE_SCHEMA] : KEYWORDS.flatMap(({ name }) => (canFail(node, name) ? name : []));
      const entry = (keyword: string): KeywordCoverage => ({
        keyword,
        ...placeOfKeyword(node, node.raw === false ? [] : [keyword]),
        reached: false,
        failed: false,
      });
      subschemas.set(pointer, names.map(entry));
    }
  }

  /** The evaluator stops at a subschema's first failure, so each failing one is then asked for all of its own. */
  async record(node: SchemaNode, value: Value): Promise<void> {
    const trace = await settled(() => {
      const run = new Tracing();
      run.accepts(node, value);
      return Array.from(run.visits.values(), (visit) => ({
        ...visit,
        failing: visit.valid ? [] : failingKeywords(run, visit.node, visit.value),
      }));
    });
    for (const { node: each, value: judged, failing } of trace) {
      for (const entry of this.#files.get(each.site.resource.document.file)?.get(each.site.pointer) ?? []) {
        const appliesTo = KEYWORDS.find(({ name }) => name === entry.keyword)?.appliesTo ?? "any";
        entry.reached ||= appliesTo === "any" || appliesTo === typeOf(judged);
        entry.failed ||= failing.includes(entry.keyword);
      }
    }
  }
}

function failingKeywords(run: Evaluation, node: SchemaNode, value: Value): string[] {
  try {
    return run.failures(node, value).map(({ keyword }) => keyword);
  } catch (error) {
    // Past the first failure lie parts that the verdict never needed.
    if (error instanceof JobError) return [];
    throw error;
  }
}
