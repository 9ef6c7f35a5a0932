import { isObject } from "@schemafit/syntax";
import { certain, expand } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";

/** Lists of subschemas. */
export type Alternatives = readonly (readonly SchemaNode[])[];

const MOST_ALTERNATIVES = 256;
const ANYTHING: Alternatives = [[]];

/** `false`, or a `not` of everything. */
export function forbidsEverything(node: SchemaNode): boolean {
  return expand([node], certain).some((each) => {
    const forbidden = each.get("not");
    return each.raw === false || forbidden === true || (isObject(forbidden) && Object.keys(forbidden).length === 0);
  });
}

function distinct(alternatives: Alternatives): Alternatives {
  if (alternatives.length < 2) return alternatives;
  if (alternatives.some((nodes) => nodes.length === 0)) return ANYTHING;
  return [...new Map(alternatives.map((nodes) => [nodes.map(({ id }) => id).join(), nodes])).values()];
}

/**
 * From the alternatives for an object or a list, those for one of its children. Nothing when there are too many, or
 * when each forbids the child. May throw `Pending`.
 */
export function alternativesBelow(
  parents: Alternatives,
  choicesIn: (node: SchemaNode) => Alternatives,
  childrenOf: (nodes: readonly SchemaNode[]) => SchemaNode[],
): Alternatives | undefined {
  const known = new Map<SchemaNode, Alternatives>();
  let isTooMany = false;

  function ofBranch(branch: SchemaNode): Alternatives {
    let found = known.get(branch);
    if (found) return found;
    // A branch may lead back to itself.
    known.set(branch, ANYTHING);
    found = ofAll([branch]);
    known.set(branch, found);
    return found;
  }

  function ofAll(entry: readonly SchemaNode[]): Alternatives {
    const nodes = expand(entry, certain);
    const own = childrenOf(nodes);
    let product: Alternatives = own.some(forbidsEverything) ? [] : [own];
    for (const choice of nodes.flatMap(choicesIn)) {
      const options = distinct(choice.flatMap(ofBranch));
      isTooMany ||= product.length * options.length > MOST_ALTERNATIVES;
      if (isTooMany) break;
      product = distinct(product.flatMap((sofar) => options.map((more) => [...new Set([...sofar, ...more])])));
    }
    return product;
  }

  const found = distinct(parents.flatMap(ofAll));
  return isTooMany || found.length === 0 || found.length > MOST_ALTERNATIVES ? undefined : found;
}
