import { referenceCycle, type SchemaNode } from "@schemafit/core/schema";
import type { Facet } from "../logic/facet.ts";
import type { Constraints, Semantics } from "../logic/semantics.ts";

/** Sees subschemas as a reader does, to whom it is all the same whether a keyword is behind a `$ref` or an `allOf`. */
export class Views {
  readonly #readings = new Map<SchemaNode, Constraints>();

  constructor(readonly semantics: Semantics) {}

  /** The subschema itself, or what it is a mere reference to. */
  behind(start: SchemaNode): SchemaNode {
    const passed = new Set([start]);
    let last = start;
    for (const node of passed) {
      last = node;
      const { facets, wholes } = this.#read(node);
      if (facets.length === 0 && wholes.length === 1 && wholes[0]) passed.add(wholes[0]);
    }
    return last;
  }

  facetsOf(start: SchemaNode): Facet[] {
    const nodes = new Set([start]);
    for (const node of nodes) {
      for (const whole of this.#read(node).wholes) {
        if (whole === start) throw referenceCycle(node);
        nodes.add(whole);
      }
    }
    return [...nodes].flatMap((node) => this.#read(node).facets);
  }

  #read(node: SchemaNode): Constraints {
    const reading = this.#readings.get(node) ?? this.semantics.read(node);
    this.#readings.set(node, reading);
    return reading;
  }
}
