import { canonicalKey, type JsonType, typeOf } from "@schemafit/syntax";
import { certain, expand, listedValues, requiredKeys, tagValues } from "../../evaluate/applicable.ts";
import type { Check } from "../../evaluate/keyword.ts";
import { checksOf } from "../../evaluate/program.ts";
import { isReference, isUnion } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";

export interface OwnCheck {
  readonly node: SchemaNode;
  readonly keyword: string;
  readonly check: Check;
}

/** What applies to every value of one type. */
export interface Narrowed {
  readonly nodes: readonly SchemaNode[];
  /** What is left to check once references, `allOf` and the unions that the type decides are followed. */
  readonly checks: readonly OwnCheck[];
  /** A union was followed. */
  readonly isBranch: boolean;
}

const LONGEST_TRAIL = 24;

function admits(branch: SchemaNode, type: JsonType): boolean {
  return expand([branch], certain).every((node) => {
    const allowed = [node.get("type") ?? type].flat();
    const isAllowed = allowed.includes(type) || (type === "number" && allowed.includes("integer"));
    return node.raw !== false && isAllowed && (listedValues(node)?.some((each) => typeOf(each) === type) ?? true);
  });
}

/** The branches of a union that a value of this type could match; none for another keyword. */
export function branchesFor(node: SchemaNode, keyword: string, type: JsonType): SchemaNode[] {
  return isUnion(keyword) ? node.children(keyword).filter((branch) => admits(branch, type)) : [];
}

/** Throws for a broken schema or a cycle, and `Pending` while a document loads. */
export function narrow(entry: readonly SchemaNode[], type: JsonType): Narrowed {
  const nodes: SchemaNode[] = [];
  const checks: OwnCheck[] = [];
  let isBranch = false;
  function visit(node: SchemaNode | undefined, trail: readonly SchemaNode[]): void {
    if (!node || trail.includes(node) || trail.length > LONGEST_TRAIL) throw new RangeError("a cycle");
    if (nodes.includes(node)) return;
    nodes.push(node);
    for (const { keyword, check } of checksOf(node, type)) {
      const [only, rival] = branchesFor(node, keyword, type);
      const follow = (part: SchemaNode | undefined): void => visit(part, [...trail, node]);
      if (isReference(keyword)) follow(node.target(keyword));
      else if (keyword === "allOf") node.children(keyword).forEach(follow);
      else if (only && !rival) {
        isBranch = true;
        follow(only);
      } else checks.push({ node, keyword, check });
    }
  }
  for (const node of entry) visit(node, []);
  return { nodes, checks, isBranch };
}

/** The branches of a union that no object can match two of, since each requires a tag with values of its own. */
export function taggedBranches({ node, keyword }: OwnCheck): SchemaNode[] | undefined {
  const branches = branchesFor(node, keyword, "object");
  const required = branches.map((branch) => expand([branch], certain).flatMap(requiredKeys));
  const isTag = (key: string): boolean => {
    const tags = branches.map((branch) => [...new Set(tagValues(branch, key).map(canonicalKey))]);
    const isEverywhere = required.every((keys) => keys.includes(key)) && tags.every((values) => values.length > 0);
    return isEverywhere && new Set(tags.flat()).size === tags.flat().length;
  };
  return required[0]?.some(isTag) ? branches : undefined;
}
