import { isObject, type Value } from "@schemafit/syntax";
import {
  certain,
  childSchemas,
  declaredKeys,
  declaredSchemas,
  expand,
  isConditional,
  longestTuple,
  matching,
  possible,
} from "../evaluate/applicable.ts";
import type { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";
import { nearMisses } from "./near-miss.ts";

/** Objects with free keys would otherwise fill the tables without end. */
const KEYS_REMEMBERED = 2000;

/** What a shape says of one key. */
export interface KeyFacts {
  readonly shape: KeyIndex;
  /** The shape declares properties, and this key is not one of them. */
  readonly isUndeclared: boolean;
  /** The declared keys that it may be a misspelling of, the nearest first. */
  readonly nearMisses: readonly string[];
}

const isFreeForm = (raw: Value | undefined): boolean => isObject(raw) && Object.keys(raw).length > 0;

export function deprecationOf(node: SchemaNode): string | undefined {
  const flag = node.annotation("deprecated");
  const message = node.annotation("deprecationMessage");
  if (typeof message === "string") return message;
  return typeof flag === "string" ? flag : flag === true ? "" : undefined;
}

/** The subschemas in force at one place of a document. Indexes are shared, so each key is looked up only once. */
export class KeyIndex {
  readonly nodes: readonly SchemaNode[];
  /** The subschema that marks this place as deprecated, with its message, which may be empty. */
  readonly deprecation: { readonly node: SchemaNode; readonly message: string } | undefined;
  readonly #isConditional: boolean;
  #tupleLength: number | undefined;
  readonly #keys = new Map<string, KeyFacts>();
  readonly #items: KeyIndex[] = [];
  #declared: ReadonlySet<string> | undefined;

  private constructor(
    readonly entry: readonly SchemaNode[],
    private readonly all: Map<string, KeyIndex>,
  ) {
    this.nodes = expand(entry, certain);
    this.#isConditional = this.nodes.some(isConditional);
    const node = this.nodes.find((each) => deprecationOf(each) !== undefined);
    this.deprecation = node && { node, message: deprecationOf(node) ?? "" };
  }

  static of(entry: readonly SchemaNode[], all = new Map<string, KeyIndex>()): KeyIndex {
    const key = entry.map(({ id }) => id).join();
    const shape = all.get(key) ?? new KeyIndex(entry, all);
    all.set(key, shape);
    return shape;
  }

  /** With the branches and conditions that hold for `value`. Of several matching branches, those not deprecated. */
  narrowed(value: Value, run: Evaluation): KeyIndex {
    if (!this.#isConditional) return this;
    const choose = matching(value, run);
    const isCurrent = (part: SchemaNode): boolean => !KeyIndex.of([part], this.all).deprecation;
    const nodes = expand(this.nodes, (node) => {
      const parts = choose(node);
      return parts.length > 1 && node.get("anyOf") && parts.some(isCurrent) ? parts.filter(isCurrent) : parts;
    });
    return KeyIndex.of(nodes, this.all);
  }

  item(index: number): KeyIndex {
    this.#tupleLength ??= longestTuple(this.nodes);
    const slot = Math.min(index, this.#tupleLength);
    this.#items[slot] ??= KeyIndex.of(childSchemas(this.nodes, slot), this.all);
    return this.#items[slot];
  }

  key(key: string): KeyFacts {
    let facts = this.#keys.get(key);
    if (!facts) {
      facts = this.#lookUp(key);
      if (this.#keys.size < KEYS_REMEMBERED) this.#keys.set(key, facts);
    }
    return facts;
  }

  /** Whether any branch or condition declares the key, in force or not. */
  mayDeclare(key: string): boolean {
    return expand(this.nodes, possible).some((node) => declaredSchemas(node, key).length > 0);
  }

  get declared(): ReadonlySet<string> {
    this.#declared ??= declaredKeys(this.nodes);
    return this.#declared;
  }

  #lookUp(key: string): KeyFacts {
    const shape = KeyIndex.of(childSchemas(this.nodes, key), this.all);
    const takesKey = (node: SchemaNode): boolean =>
      declaredSchemas(node, key).length > 0 ||
      node.child("if")?.property(key) !== undefined ||
      isFreeForm(node.get("additionalProperties")) ||
      isFreeForm(node.get("unevaluatedProperties"));
    const isUndeclared = !this.nodes.some(takesKey) && this.declared.size > 0;
    const near = isUndeclared ? nearMisses(key, this.declared) : [];
    return { shape, isUndeclared, nearMisses: near.length > 0 && this.mayDeclare(key) ? [] : near };
  }
}
