import { deprecationOf } from "../advise/key-index.ts";
import { nearMisses } from "../advise/near-miss.ts";
import {
  certain,
  childSchemas,
  declaredKeys,
  declaredSchemas,
  expand,
  longestTuple,
  possible,
} from "../evaluate/applicable.ts";
import type { SchemaNode } from "../schema/node.ts";

const hasUnevaluated = (node: SchemaNode, step: string | number): boolean =>
  node.get(typeof step === "string" ? "unevaluatedProperties" : "unevaluatedItems") !== undefined;

const declares = (nodes: readonly SchemaNode[], key: string): boolean =>
  nodes.some((node) => declaredSchemas(node, key).length > 0);

/** The subschemas that could apply at one place of a document, and those that must; so no branch is evaluated. */
export class Outline {
  readonly possible: readonly SchemaNode[];
  readonly sure: readonly SchemaNode[];
  readonly mayBeDeprecated: boolean;
  readonly tupleLength: number;
  #declared: ReadonlySet<string> | undefined;

  private constructor(
    readonly entry: readonly SchemaNode[],
    sure: readonly SchemaNode[],
    /** An `unevaluated…` keyword on the way here may have added subschemas that no value gets. */
    readonly isTooWide: boolean,
    private readonly all: Map<string, Outline>,
  ) {
    this.possible = expand(entry, possible);
    this.sure = expand(sure, certain);
    this.mayBeDeprecated = this.possible.some((node) => deprecationOf(node) !== undefined);
    this.tupleLength = longestTuple(this.possible);
  }

  /** May throw `Pending`, as all its methods may. */
  static of(entry: readonly SchemaNode[], all: Map<string, Outline>, sure = entry, isTooWide = false): Outline {
    const key = `${entry.map(({ id }) => id)} ${sure.map(({ id }) => id)} ${isTooWide}`;
    const outline = all.get(key) ?? new Outline(entry, sure, isTooWide, all);
    all.set(key, outline);
    return outline;
  }

  below(step: string | number): Outline {
    // One by one, so that a branch's `unevaluated…` is not hidden by what another branch declares.
    const entry = [...new Set(this.possible.flatMap((node) => childSchemas([node], step)))];
    const sure = this.sure.flatMap((node) => {
      if (!hasUnevaluated(node, step)) return childSchemas([node], step);
      return typeof step === "string" ? declaredSchemas(node, step) : [];
    });
    return Outline.of(
      entry,
      this.all,
      sure,
      this.isTooWide || this.possible.some((node) => hasUnevaluated(node, step)),
    );
  }

  /** By any subschema that could apply. */
  get declared(): ReadonlySet<string> {
    this.#declared ??= declaredKeys(this.possible);
    return this.#declared;
  }

  /** False when `key` is a known key for every object here, or when no key is. */
  mayBeUndeclared(key: string): boolean {
    return this.declared.size > 0 && !declares(expand(this.sure, possible), key);
  }

  /** The declared keys of which `key` is a near miss for some value. */
  nearMissesOf(key: string): string[] {
    if (!this.mayBeUndeclared(key)) return [];
    const silent = this.entry.map((node) => expand([node], possible)).filter((nodes) => !declares(nodes, key));
    return nearMisses(key, declaredKeys(silent.flat()));
  }
}
