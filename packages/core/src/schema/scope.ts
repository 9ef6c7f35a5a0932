import type { Resource, Site } from "./schema-document.ts";

/**
 * What each dynamic anchor means on the way to a subschema. A subschema gets one node for each scope that reaches it,
 * so `$dynamicRef` is resolved once, and a node's verdict depends on the value alone.
 */
export class Scope<Node> {
  readonly #entered = new Map<Resource, Scope<Node>>();
  readonly #nodes = new Map<Resource, Map<string, Node>>();

  constructor(readonly anchors: ReadonlyMap<string, Site> = new Map()) {}

  /** The outermost resource keeps an anchor's name, so entering one can only add names. */
  enter(resource: Resource): Scope<Node> {
    let scope = this.#entered.get(resource);
    if (!scope) {
      const anchors = new Map([...(resource.document.dynamicAnchors(resource) ?? []), ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope<Node>(anchors);
      this.#entered.set(resource, scope);
    }
    return scope;
  }

  /** This scope's nodes in a resource, by pointer. */
  nodesIn(resource: Resource): Map<string, Node> {
    const nodes = this.#nodes.get(resource) ?? new Map<string, Node>();
    this.#nodes.set(resource, nodes);
    return nodes;
  }
}
