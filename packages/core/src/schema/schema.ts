import { JobError } from "@schemafit/syntax";
import type { ReferenceKeyword } from "../model/keywords.ts";
import { type DocumentSource, findResource } from "./find-document.ts";
import { missingFragment } from "./missing-fragment.ts";
import { type NodeOwner, SchemaNode } from "./node.ts";
import { inheritedPart, type Located } from "./openapi/discriminator.ts";
import { RECURSIVE_ANCHOR, type Resource, type SchemaDocument, type Site } from "./schema-document.ts";
import { Scope } from "./scope.ts";
import { resolveUri, splitFragment } from "./uri.ts";

const located = ({ pointer, resource }: Site): Located => ({
  pointer,
  uri: resource.document.file.uri,
  root: resource.raw,
});

/** A root schema and what it has reached. Identifiers are its own, so unrelated schemas may share an `$id`. */
export class Schema implements NodeOwner {
  readonly root: SchemaNode;
  /** The root's document, then those that references have reached so far. */
  readonly documents: Set<SchemaDocument>;
  /** How many subschemas have been reached so far. */
  nodeCount = 0;

  constructor(
    readonly source: DocumentSource,
    readonly document: SchemaDocument,
    fragment = "",
  ) {
    this.documents = new Set([document]);
    const site = document.find(document.root, fragment);
    if (!site) throw new JobError(missingFragment(document.root, fragment), { rule: "load/unresolved-ref" });
    this.root = this.nodeAt(site, new Scope<SchemaNode>().enter(document.root));
  }

  /** As shown to the user. */
  get name(): string {
    return this.root.site.pointer ? this.root.location() : this.document.file.name;
  }

  nodeAt(site: Site, outer: Scope<SchemaNode> = this.root.scope): SchemaNode {
    const scope = outer.enter(site.resource);
    const nodes = scope.nodesIn(site.resource);
    const key = site.isInherited ? `inherited ${site.pointer}` : site.pointer;
    let node = nodes.get(key);
    if (!node) {
      node = new SchemaNode(this, site, scope, this.nodeCount++);
      nodes.set(key, node);
    }
    return node;
  }

  resolve(from: SchemaNode, keyword: ReferenceKeyword, reference: string): SchemaNode {
    const [address, fragment] = splitFragment(reference);
    const unresolved = (why: string): JobError =>
      from.broken(keyword, `${keyword} ${JSON.stringify(reference)} leads nowhere: ${why}`, "load/unresolved-ref");
    const resource = address === "" ? from.site.resource : this.#resource(from.site.resource, address, unresolved);
    const site = resource.document.find(resource, fragment);
    if (!site) throw unresolved(missingFragment(resource, fragment));
    const inherited = from.dialect.api && inheritedPart(located(from.site), site.raw, located(site));
    if (inherited) return this.nodeAt({ ...site, raw: inherited, isInherited: true }, from.scope);
    const anchor = keyword === "$recursiveRef" ? RECURSIVE_ANCHOR : fragment;
    const isDynamic = keyword !== "$ref" && resource.document.dynamicAnchors(resource)?.has(anchor);
    return this.nodeAt((isDynamic && from.scope.anchors.get(anchor)) || site, from.scope);
  }

  #resource(from: Resource, address: string, unresolved: (why: string) => JobError): Resource {
    const uri = resolveUri(address, from.uri) ?? resolveUri(address, from.document.file.uri);
    if (uri === undefined) throw unresolved("that is not an address");
    const embedded = from.document.resourceAt(uri) ?? this.document.resourceAt(uri);
    if (embedded) return embedded;
    const found = findResource(this.source, from.document, address, uri);
    if (!(found instanceof JobError)) {
      this.documents.add(found.document);
      return found;
    }
    for (const document of this.documents) {
      const resource = document.resourceAt(uri);
      if (resource) return resource;
    }
    throw found.details.place ? found : unresolved(found.message);
  }
}
