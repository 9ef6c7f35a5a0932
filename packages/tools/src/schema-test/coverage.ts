import { type KeywordWith, traitsOf } from "@schemafit/core";
import {
  assertedFormat,
  Evaluation,
  FALSE_SCHEMA,
  KEYWORDS,
  placeOfKeyword,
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

type CanFail = (held: Value) => boolean;

const always: CanFail = () => true;
/** It only hands a value on, so the keywords of its subschemas stand for it. */
const never: CanFail = () => false;
const whenFalse: CanFail = (held) => held === false;

const APPLICATORS: Readonly<Record<KeywordWith<{ role: "applicator" }>, CanFail>> = {
  allOf: never,
  anyOf: always,
  oneOf: always,
  not: always,
  if: never,
  dependentSchemas: never,
  prefixItems: never,
  items: whenFalse,
  additionalItems: whenFalse,
  unevaluatedItems: whenFalse,
  contains: always,
  properties: never,
  patternProperties: never,
  additionalProperties: whenFalse,
  unevaluatedProperties: whenFalse,
  propertyNames: whenFalse,
};

const isApplicator = (keyword: string): keyword is keyof typeof APPLICATORS => Object.hasOwn(APPLICATORS, keyword);

function canFail(node: SchemaNode, keyword: string): boolean {
  const held = node.get(keyword);
  const { role, limit, appliesTo } = traitsOf(keyword) ?? {};
  if (held === undefined || role === "reference") return false;
  if (isApplicator(keyword)) return APPLICATORS[keyword](held);
  if (keyword === "format") return assertedFormat(node) !== undefined;
  if (keyword === "uniqueItems") return held === true;
  if (keyword === "dependencies") return isObject(held) && Object.values(held).some(Array.isArray);
  if (keyword === "required") return Array.isArray(held) && held.length > 0;
  // In draft 4, an exclusive limit is a flag of the plain one.
  if (appliesTo === "number") return typeof held !== "boolean";
  return limit !== "lower" || held !== 0;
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
