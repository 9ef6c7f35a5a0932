// The documents that use no other keys than their schema declares.
import { keyName } from "@schemafit/core/explain";
import { childSchemas, longestTuple, requiredKeys, type SchemaNode } from "@schemafit/core/schema";
import { isObject, JobError } from "@schemafit/syntax";
import type { Semantics } from "./semantics.ts";
import { ANYTHING, type Literal, NOTHING } from "./terms.ts";
import { type KeyCoverage, keyPatterns, sourcesOf } from "./unevaluated.ts";

/** Beyond them any key may stand, which can only make a verdict stricter. */
const MOST_PLACES = 20_000;

/** All that a schema says of one place in a document. */
export interface ValueSchemas {
  readonly id: string;
  /** Those that apply only under a condition too. */
  readonly nodes: readonly SchemaNode[];
  /** For each key that is named, the values for which a subschema in force names it. */
  readonly named: ReadonlyMap<string, Literal>;
  /** The keys that patterns declare. */
  readonly patterns: Literal;
  /** The values whose keys are limited: some subschema lists keys, and none has a schema for all others. */
  readonly isRecord: Literal;
}

/** A way from a value to its children. */
export interface Step {
  /** Continues a path into the document: `.port`, `.*`, `[0]` or `[]`. */
  readonly text: string;
  /** The values in which such a child satisfies `literal`. */
  at(literal: Literal): Literal;
  schemasIn(place: ValueSchemas): SchemaNode[];
}

const namedKeys = (node: SchemaNode): string[] => [...Object.keys(node.members("properties")), ...requiredKeys(node)];

const schemasForOtherKeys = (node: SchemaNode): SchemaNode[] =>
  [node.child("additionalProperties") ?? node.child("unevaluatedProperties") ?? []].flat();

export class DeclaredKeys {
  readonly #places = new Map<string, ValueSchemas | undefined>();
  readonly #numbers = new Map<SchemaNode, number>();
  readonly #literals = new Map<ValueSchemas, Literal>();

  constructor(readonly semantics: Semantics) {}

  /** Nothing where no schema applies, or where one is out of reach. */
  placeOf(roots: readonly SchemaNode[]): ValueSchemas | undefined {
    const id = [...new Set(roots.map((node) => this.#numberOf(node)))].sort().join();
    if (!this.#places.has(id) && roots.length > 0 && this.#places.size < MOST_PLACES)
      this.#places.set(id, this.#read(id, roots));
    return this.#places.get(id);
  }

  /** The values with declared keys only, at every depth. */
  literalOf(root: SchemaNode): Literal {
    const { terms } = this.semantics;
    const unwritten: [ValueSchemas, Literal][] = [];
    const literalFor = (nodes: readonly SchemaNode[]): Literal => {
      const place = this.placeOf(nodes);
      if (!place) return ANYTHING;
      const known = this.#literals.get(place);
      const literal = known ?? terms.reserve();
      if (!known) unwritten.push([place, literal]);
      this.#literals.set(place, literal);
      return literal;
    };
    const top = literalFor([root]);
    for (const [place, literal] of unwritten) {
      const names = [...place.named.keys()];
      const stray = terms.any([
        terms.someMember(-terms.any([terms.among(names), place.patterns]), ANYTHING),
        ...names.map((key) => this.strayKey(place, key)),
      ]);
      const children = this.stepsFrom([place]).flatMap((step) => {
        const child = literalFor(step.schemasIn(place));
        return child === ANYTHING ? [] : -step.at(-child);
      });
      terms.at(literal).parts = [terms.implies(place.isRecord, -stray), ...children];
    }
    return top;
  }

  /** The objects that have this key, although no subschema in force declares it. */
  strayKey({ named, nodes }: ValueSchemas, key: string): Literal {
    const { terms } = this.semantics;
    const isMatched = nodes.some((node) => node.patternProperties().some(([pattern]) => pattern.test(key)));
    return isMatched ? NOTHING : terms.all([-(named.get(key) ?? NOTHING), terms.member(key)]);
  }

  /** Steps that together reach every child that one of the places has a schema for. */
  stepsFrom(places: readonly ValueSchemas[]): Step[] {
    const { terms } = this.semantics;
    const keys = [...new Set(places.flatMap(({ named }) => [...named.keys()]))];
    const length = longestTuple(places.flatMap(({ nodes }) => nodes));
    const into = (step: string | number, text: string, at: Step["at"]): Step => ({
      text,
      at,
      schemasIn: ({ nodes }) => childSchemas(nodes, step),
    });
    return [
      ...keys.map((key) => into(key, `.${keyName(key)}`, (value) => terms.member(key, value))),
      ...Array.from({ length }, (_, index) => into(index, `[${index}]`, (value) => terms.item(index, value))),
      into(length, "[]", (value) => terms.someItems(length, 1, value)),
      {
        text: ".*",
        at: (value) => terms.someMember(-terms.among(keys), value),
        schemasIn: ({ nodes }) =>
          nodes.flatMap((node) => [...node.patternProperties().map(([, each]) => each), ...schemasForOtherKeys(node)]),
      },
    ];
  }

  /** A node's own id is unique only within its schema. */
  #numberOf(node: SchemaNode): number {
    return this.#numbers.get(node) ?? this.#numbers.set(node, this.#numbers.size).size - 1;
  }

  #read(id: string, roots: readonly SchemaNode[]): ValueSchemas | undefined {
    const { semantics } = this;
    const { terms } = semantics;
    const sources: KeyCoverage[] = [];
    try {
      for (const root of new Set(roots)) {
        const found = semantics.isRead(root) ? sourcesOf(root, semantics) : undefined;
        if (!found?.every(({ node }) => semantics.isRead(node))) return undefined;
        // Of schemas from several branches, those that the value fails declare nothing.
        const holds = roots.length > 1 ? semantics.literalOf(root) : ANYTHING;
        for (const { node, when } of found) sources.push({ node, when: terms.all([holds, when]) });
      }
    } catch (error) {
      if (error instanceof JobError) return undefined;
      throw error;
    }
    const when = (test: (node: SchemaNode) => boolean): Literal =>
      terms.any(sources.flatMap((source) => (test(source.node) ? source.when : [])));
    const named = new Map<string, Literal>();
    for (const source of sources)
      for (const key of namedKeys(source.node)) named.set(key, terms.any([named.get(key) ?? NOTHING, source.when]));
    const listsKeys = when((node) => (node.get("properties") ?? node.get("patternProperties")) !== undefined);
    const isMap = when((node) =>
      schemasForOtherKeys(node).some((each) => isObject(each.raw) && semantics.literalOf(each) !== ANYTHING),
    );
    const nodes = [...new Set(sources.map(({ node }) => node))];
    const patterns = terms.any(nodes.flatMap((node) => [...keyPatterns(node, terms).values()]));
    return { id, nodes, named, patterns, isRecord: terms.all([listsKeys, -isMap]) };
  }
}
