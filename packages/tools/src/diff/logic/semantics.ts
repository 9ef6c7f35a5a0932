import { isRemote, REFERENCE_KEYWORDS, type SchemaNode, settled } from "@schemafit/core/schema";
import { canonicalKey, JobError } from "@schemafit/syntax";
import type { Facet, TermBuilder } from "./facet.ts";
import { facetsOf } from "./facets.ts";
import { mergeEqual } from "./merge-equal.ts";
import { ANYTHING, type Literal, NOTHING, Terms } from "./terms.ts";

/** What a subschema asks itself, and the subschemas that it asks for as a whole. */
export interface Constraints {
  readonly facets: readonly Facet[];
  readonly wholes: readonly SchemaNode[];
}

/** Schemas as terms. Subschemas that are written alike, in whatever draft, file or order, get the same literal. */
export class Semantics implements TermBuilder {
  readonly terms = new Terms();
  /** What is remote and could not be read, by address; each is taken to be the same on both sides. */
  readonly unread = new Map<string, JobError>();
  readonly #literals = new Map<SchemaNode, Literal>();
  readonly #broken = new Set<SchemaNode>();
  #isComplete = false;

  static async of(roots: readonly SchemaNode[]): Promise<Semantics> {
    const semantics = new Semantics();
    for (const root of roots) semantics.literalOf(root);
    for (const [node, literal] of semantics.#literals) {
      const { facets, wholes } = await settled(() => semantics.read(node));
      const parts = [...facets.map((facet) => facet.literal), ...wholes.map((whole) => semantics.literalOf(whole))];
      semantics.terms.at(literal).parts = parts;
    }
    const rename = mergeEqual(semantics.terms);
    for (const [node, literal] of semantics.#literals) semantics.#literals.set(node, rename(literal));
    semantics.#isComplete = true;
    return semantics;
  }

  literalOf(node: SchemaNode): Literal {
    if (typeof node.raw === "boolean") return node.raw ? ANYTHING : NOTHING;
    // A term reserved now would never get its parts, and so would accept everything.
    if (this.#isComplete && !this.#literals.has(node)) throw new Error(`${node.location()} has not been read`);
    const literal = this.#literals.get(node) ?? this.terms.reserve();
    this.#literals.set(node, literal);
    return literal;
  }

  /** False for a remote subschema that could not be read, and for all that lies in it. */
  isRead(node: SchemaNode): boolean {
    return typeof node.raw === "boolean" || (this.#literals.has(node) && !this.#broken.has(node));
  }

  read(node: SchemaNode): Constraints {
    try {
      const [facets, wholes] = [facetsOf(node, this), node.children("allOf")];
      for (const keyword of REFERENCE_KEYWORDS) {
        try {
          const target = node.target(keyword);
          if (target) wholes.unshift(target);
        } catch (error) {
          facets.push(this.#unread(node, [keyword], String(node.get(keyword)), error));
        }
      }
      return { facets, wholes };
    } catch (error) {
      const { pointer, resource } = node.site;
      return { facets: [this.#unread(node, [], `${resource.document.file.uri}#${pointer}`, error)], wholes: [] };
    }
  }

  #unread(node: SchemaNode, steps: string[], address: string, error: unknown): Facet {
    if (!(error instanceof JobError) || !isRemote(address)) throw error;
    this.unread.set(address, error);
    this.#broken.add(node);
    // A mirror in Git can give one address a different text on each side.
    const label = steps.length > 0 ? address : `${address} ${canonicalKey(node.raw)}`;
    return { node, steps, role: "unread", literal: this.terms.opaque(label) };
  }
}
