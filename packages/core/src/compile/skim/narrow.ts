import { type JsonType, typeOf } from "@schemafit/syntax";
import { certain, expand, listedValues } from "../../evaluate/applicable.ts";
import type { Check } from "../../evaluate/keyword.ts";
import { checksOf } from "../../evaluate/program.ts";
import { isKeyword, isUnion, KEYWORD_TABLE } from "../../model/keywords.ts";
import { subschemasUnder } from "../../schema/in-place.ts";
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
  /** A union or a condition was followed. */
  readonly isBranch: boolean;
  /** Several branches of an `anyOf` were, so a valid value may fail. */
  readonly isTooStrict: boolean;
}

/** The subschemas that a value has to fit in place of a keyword; nothing when that cannot be told. */
export type Decider = (node: SchemaNode, keyword: string) => readonly SchemaNode[] | undefined;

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
export function narrow(entry: readonly SchemaNode[], type: JsonType, decide?: Decider): Narrowed {
  const nodes: SchemaNode[] = [];
  const checks: OwnCheck[] = [];
  let isBranch = false;
  let isTooStrict = false;
  function visit(node: SchemaNode | undefined, trail: readonly SchemaNode[]): void {
    if (!node || trail.includes(node) || trail.length > LONGEST_TRAIL) throw new RangeError("a cycle");
    if (nodes.includes(node)) return;
    nodes.push(node);
    for (const { keyword, check } of checksOf(node, type)) {
      const follow = (part: SchemaNode | undefined): void => visit(part, [...trail, node]);
      if (isKeyword(keyword) && KEYWORD_TABLE[keyword].inPlace === "always")
        subschemasUnder(node, keyword).forEach(follow);
      else {
        const branches = branchesFor(node, keyword, type);
        const parts = branches.length === 1 ? branches : decide?.(node, keyword);
        if (!parts) checks.push({ node, keyword, check });
        isBranch ||= parts !== undefined;
        isTooStrict ||= keyword === "anyOf" && parts !== undefined && parts.length > 1;
        parts?.forEach(follow);
      }
    }
  }
  for (const node of entry) visit(node, []);
  return { nodes, checks, isBranch, isTooStrict };
}
