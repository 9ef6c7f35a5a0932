import { type Finding, locate, type Node, type Path, toPointer } from "@schemafit/syntax";
import type { Reader } from "../kind.ts";
import { isAboutMissingKeys } from "../partial.ts";
import { readAgainst } from "../read-against.ts";
import { azureCoercion } from "./coercion.ts";
import { isExpression, withExpressionsExpanded } from "./expressions.ts";

/** Where a node of the expanded pipeline is written. */
function pathTo(target: Node, node: Node): Path | undefined {
  if (node.start === target.start && node.end === target.end) return [];
  const children =
    node.kind === "array"
      ? [...node.items.entries()]
      : node.kind === "object"
        ? node.members.map(({ key, node }) => [key, node] as const)
        : [];
  for (const [step, child] of children) {
    const rest = child.start <= target.start && target.end <= child.end ? pathTo(target, child) : undefined;
    if (rest) return [step, ...rest];
  }
  return undefined;
}

/** The schema marks both a deprecated task's name and its step. */
const repeatsItsTask = ({ rule, path = [] }: Finding, all: readonly Finding[]): boolean =>
  rule === "schema/deprecated" &&
  all.some((other) => other.rule === rule && toPointer(other.path ?? []) === toPointer([...path, "task"]));

export const reader: Reader = {
  reread: ({ document, parsed }, schema) =>
    readAgainst(withExpressionsExpanded(document), schema, azureCoercion(parsed.text)),
  review: async (findings, { document }, reread) =>
    findings.flatMap((finding): Finding[] => {
      if (repeatsItsTask(finding, findings)) return [];
      const path = pathTo(locate(reread.tree(), finding.path ?? []).node, document.tree()) ?? finding.path;
      const { node } = locate(document.tree(), path ?? []);
      const mayGetMoreKeys = node.kind === "object" && node.members.some(isExpression);
      return mayGetMoreKeys && isAboutMissingKeys(finding, reread.value) ? [] : [{ ...finding, path }];
    }),
};
