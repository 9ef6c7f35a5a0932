import { isObject, JobError, type Path, toPointer } from "@schemafit/syntax";
import { traitsOf } from "../model/keywords.ts";
import type { SchemaNode } from "../schema/node.ts";
import { forEachSubschema } from "../schema/subschemas.ts";
import { targetsOf } from "../schema/targets.ts";

export interface Part {
  readonly node: SchemaNode;
  /** The keyword, then the name or index if it has several subschemas. */
  readonly steps: Path;
}

/** Dynamic references make one node of a subschema for each scope, and scopes can multiply. */
const MOST_SUBSCHEMAS = 1_000_000;

export const holdsDefinitions = (keyword: unknown): boolean => traitsOf(String(keyword))?.role === "definitions";

function partsWhere(node: SchemaNode, isWanted: (keyword: string) => boolean): Part[] {
  const { raw } = node;
  const { pointer, resource } = node.site;
  const parts: Part[] = [];
  if (!isObject(raw)) return parts;
  forEachSubschema(raw, (each, steps) => {
    if (!isWanted(String(steps[0]))) return;
    const site = resource.document.site(each, pointer + toPointer(steps), resource);
    parts.push({ node: node.schema.nodeAt(site, node.scope), steps });
  });
  return parts;
}

/** `additionalItems` means nothing unless `items` is a list. */
export const isInForce = (node: SchemaNode, keyword: string): boolean =>
  node.get(keyword) !== undefined && (keyword !== "additionalItems" || node.itemKeywords().rest === keyword);

/** The subschemas one level down, under keywords in force. */
export const appliedParts = (node: SchemaNode): Part[] =>
  partsWhere(node, (keyword) => !holdsDefinitions(keyword) && isInForce(node, keyword));

/** Under either name and beside any `$ref`, since a pointer finds them whatever the draft says. */
export const definitionsOf = (node: SchemaNode): Part[] => partsWhere(node, holdsDefinitions);

/** `start` and all that it applies or refers to, less what is `known`. Throws `Pending`, or a `JobError`. */
export function reachFrom(start: SchemaNode, known: ReadonlySet<SchemaNode> = new Set()): Set<SchemaNode> {
  const found = new Set(known.has(start) ? [] : [start]);
  for (const node of found) {
    if (found.size + known.size > MOST_SUBSCHEMAS) {
      throw new JobError(`${start.schema.name} unfolds into more than ${MOST_SUBSCHEMAS} subschemas`, {
        rule: "load/limit",
      });
    }
    for (const part of appliedParts(node)) if (!known.has(part.node)) found.add(part.node);
    for (const target of targetsOf(node)) if (!known.has(target)) found.add(target);
  }
  return found;
}
