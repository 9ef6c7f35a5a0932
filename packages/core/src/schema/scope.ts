import type { SchemaNode } from "./node.ts";
import type { Resource, Site } from "./schema-document.ts";

/**
 * What each dynamic anchor means on the way to a subschema. A subschema gets one node for each scope that reaches it,
 * so `$dynamicRef` is resolved once, and a node's verdict depends on the value alone.
 */
export class Scope {
  readonly #entered = new Map<Resource, Scope>();
  readonly #nodes = new Map<Resource, Map<string, SchemaNode>>();

  constructor(readonly anchors: ReadonlyMap<string, Site> = new Map()) {}

  /** The outermost resource keeps an anchor's name, so entering one can only add names. */
  enter(resource: Resource): Scope {
    let scope = this.#entered.get(resource);
    if (!scope) {
      const anchors = new Map([...(resource.document.dynamicAnchors(resource) ?? []), ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope(anchors);
      this.#entered.set(resource, scope);
    }
    return scope;
  }

  /** This scope's nodes in a resource, by pointer. */
  nodesIn(resource: Resource): Map<string, SchemaNode> {
    const nodes = this.#nodes.get(resource) ?? new Map<string, SchemaNode>();
    this.#nodes.set(resource, nodes);
    return nodes;
  }
}
