import { canonicalKey, type JsonType } from "@schemafit/syntax";
import { certain, expand, requiredKeys, tagValues, UNION_KEYWORDS } from "../evaluate/applicable.ts";
import type { Check } from "../evaluate/keyword.ts";
import { checksOf } from "../evaluate/program.ts";
import { REFERENCE_KEYWORDS, type SchemaNode } from "../schema/node.ts";

export interface Undecided {
  readonly node: SchemaNode;
  readonly keyword: string;
  readonly check: Check;
}

/** What applies to every value of one type. */
export interface Narrowed {
  readonly nodes: readonly SchemaNode[];
  /** What is left to check once references, `allOf` and the unions that the type decides are followed. */
  readonly checks: readonly Undecided[];
}

const LONGEST_TRAIL = 24;

function admits(branch: SchemaNode, type: JsonType): boolean {
  return expand([branch], certain).every((node) => {
    const allowed = [node.get("type") ?? type].flat();
    return node.raw !== false && (allowed.includes(type) || (type === "number" && allowed.includes("integer")));
  });
}

function branchesFor(node: SchemaNode, keyword: string, type: JsonType): SchemaNode[] {
  return UNION_KEYWORDS.some((name) => name === keyword)
    ? node.children(keyword).filter((branch) => admits(branch, type))
    : [];
}

/** Throws for a broken schema or a cycle, and `Pending` while a document loads. */
export function narrow(entry: readonly SchemaNode[], type: JsonType): Narrowed {
  const nodes: SchemaNode[] = [];
  const checks: Undecided[] = [];
  function visit(node: SchemaNode | undefined, trail: readonly SchemaNode[]): void {
    if (!node || trail.includes(node) || trail.length > LONGEST_TRAIL) throw new RangeError("a cycle");
    if (nodes.includes(node)) return;
    nodes.push(node);
    for (const { keyword, check } of checksOf(node, type)) {
      const reference = REFERENCE_KEYWORDS.find((name) => name === keyword);
      const [only, rival] = branchesFor(node, keyword, type);
      const follow = (part: SchemaNode | undefined): void => visit(part, [...trail, node]);
      if (reference) follow(node.target(reference));
      else if (keyword === "allOf") node.children(keyword).forEach(follow);
      else if (only && !rival) follow(only);
      else checks.push({ node, keyword, check });
    }
  }
  for (const node of entry) visit(node, []);
  return { nodes, checks };
}

/** The branches of a union that no object can match two of, since each requires a tag with values of its own. */
export function taggedBranches({ node, keyword }: Undecided): SchemaNode[] | undefined {
  const branches = branchesFor(node, keyword, "object");
  const required = branches.map((branch) => expand([branch], certain).flatMap(requiredKeys));
  const isTag = (key: string): boolean => {
    const tags = branches.map((branch) => [...new Set(tagValues(branch, key).map(canonicalKey))]);
    const isEverywhere = required.every((keys) => keys.includes(key)) && tags.every((values) => values.length > 0);
    return isEverywhere && new Set(tags.flat()).size === tags.flat().length;
  };
  return required[0]?.some(isTag) ? branches : undefined;
}
