import { type Finding, type Node, own, withMembers } from "@schemafit/syntax";
import { matching } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Reader } from "../kind.ts";
import { isAboutMissingKeys } from "../partial.ts";
import { unjudged } from "../placeholders.ts";
import { readAgainst, typesOf } from "../read-against.ts";
import { isTargetedPatch, kustomizeRole, patchedKeys } from "./kustomize.ts";
import { typeFindings } from "./type-findings.ts";

const PATCH_DIRECTIVE = /^\$(?:patch$|retainKeys$|setElementOrder\/|deleteFromPrimitiveList\/)/;

/** Keys that a tool takes away before the API server sees the resource. */
function isForAnotherTool({ key, node }: { key: string; node: Node }): boolean {
  return PATCH_DIRECTIVE.test(key) || (key === "sops" && own(node.value, "mac") !== undefined);
}

const isBuiltIn = (schemas: readonly SchemaNode[]): boolean =>
  schemas.some(({ site }) => site.pointer.startsWith("/components/schemas/io.k8s."));

function change(node: Node, schemas: readonly SchemaNode[]): Node {
  if (node.kind === "object") {
    return withMembers(
      node,
      node.members.filter((member) => !isForAnotherTool(member)),
    );
  }
  // Go reads null, and the empty text of an enumeration, as a value that is not set.
  const isUnset = node.value === "" ? schemas.some((each) => each.get("enum")) : node.value === null;
  return isUnset && isBuiltIn(schemas) && !typesOf(schemas).has("object") ? unjudged(node) : node;
}

/** Whether Kustomize may add the missing key. Its `labels` can give a workload its selector. */
function isAdded({ message, path }: Finding, patched: ReadonlySet<string>): boolean {
  const keys = Array.from(message.matchAll(/"(\w+)"/g), ([, key = ""]) => key);
  return keys.some((key) => patched.has(key) || (key === "selector" && path?.at(-1) === "spec"));
}

export const reader: Reader = {
  reread: ({ document }, schema) =>
    readAgainst(document, schema, {
      nullIsAbsent: true,
      change,
      chooser: ({ value }) => matching(value, new Evaluation(), (branches) => branches),
    }),
  async review(findings, subject, { value }) {
    const isMissing = (finding: Finding): boolean => isAboutMissingKeys(finding, value);
    // The server ignores a status, which controller-gen writes half empty.
    const relevant = findings.filter((finding) => !(finding.path?.[0] === "status" && isMissing(finding)));
    const role = relevant.some(isMissing) ? await kustomizeRole(subject) : undefined;
    if (!role) return relevant;
    const patched = role === "base" ? await patchedKeys(subject) : undefined;
    return relevant.filter((finding) => !isMissing(finding) || (patched && !isAdded(finding, patched)));
  },
  async inspect(subject) {
    const findings = typeFindings(subject);
    return findings.length > 0 && (await isTargetedPatch(subject)) ? [] : findings;
  },
};
