import {
  type Finding,
  isNumeric,
  type Node,
  type ObjectNode,
  Opaque,
  type ScalarNode,
  withMembers,
  withNode,
  withScalar,
} from "@schemafit/syntax";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Reader } from "../kind.ts";
import { isAboutMissingKeys } from "../partial.ts";
import { unjudged } from "../placeholders.ts";
import { booleanIn, numberIn, readAgainst, typesOf } from "../read-against.ts";

// The schemas are ansible-lint's, and hold its taste as well as Ansible's rules. What Ansible runs is no error.

/** Ansible takes more forms of these than the schemas list. */
const LOOSE_KEYWORDS = new Set(
  `action args collections encrypt environment gather_subset max_fail_percentage vars_prompt with_items`.split(" "),
);
const IMPORT = /^(?:ansible\.builtin\.)?import_playbook$/;
/** Those that any entry of a playbook may have, and so an import too. */
const BASE_KEYWORDS =
  /^(?:become\w*|any_errors_fatal|check_mode|connection|debugger|diff|environment|ignore_\w+|module_defaults|no_log|port|remote_user|run_once|throttle|timeout)$/;

function asObject(node: ObjectNode, schemas: readonly SchemaNode[]): Node {
  const declares = (key: string): boolean => schemas.some((schema) => schema.property(key));
  const isImport = node.members.some(({ key }) => IMPORT.test(key));
  const isRoleByName = declares("role") && !("role" in node.value);
  const members = node.members.flatMap((member) => {
    const { key } = member;
    if (isImport && BASE_KEYWORDS.test(key)) return [];
    if (isRoleByName && key === "name") return { ...member, key: "role" };
    return LOOSE_KEYWORDS.has(key) && declares(key) ? withNode(member, unjudged(member.node)) : member;
  });
  return withMembers(node, members);
}

/** Ansible casts a scalar to the type of its keyword. */
function asScalar(node: ScalarNode, schemas: readonly SchemaNode[], source: string): Node {
  const { value } = node;
  if (value === null || value instanceof Opaque) return node;
  const text = typeof value === "string" ? value : source.slice(node.start, node.end);
  const types = typesOf(schemas);
  if (types.has("boolean") && typeof value === "boolean") return node;
  if (types.has("integer") && (isNumeric(value) || numberIn(text) !== undefined)) return unjudged(node);
  if (types.has("boolean") && (booleanIn(text) !== undefined || /^[01tf]$/i.test(text))) return unjudged(node);
  const fits = (schema: SchemaNode): boolean =>
    schema.get("type") === "string" && new Evaluation().accepts(schema, text);
  return !types.has("number") && schemas.some(fits) ? withScalar(node, text) : node;
}

function reviewed(finding: Finding, isMissingKey: boolean): Finding[] {
  const { schemaLocation = "", path = [] } = finding;
  if (path.at(-1) === "include" && /^schema\/(?:properties|not)$/.test(finding.rule)) {
    const message = '"include" was removed in ansible-core 2.16; use "include_tasks" or "import_tasks"';
    return [{ rule: finding.rule, severity: finding.severity, range: finding.range, path, schemaLocation, message }];
  }
  // Only Galaxy reads these, and it asks for less.
  if (/\/meta\.json#/.test(schemaLocation) && (isMissingKey || path[0] === "galaxy_info")) return [];
  if (/\/galaxy\.json#/.test(schemaLocation) && isMissingKey && /"(?:description|repository)"/.test(finding.message))
    return [];
  // Ansible itself only warns of a variable with a reserved name.
  return /\/vars\.json#/.test(schemaLocation) && path.length > 0 ? [{ ...finding, severity: "warning" }] : [finding];
}

export const reader: Reader = {
  reread: ({ document, parsed }, schema) =>
    readAgainst(document, schema, {
      nullIsAbsent: true,
      change: (node, schemas) =>
        node.kind === "scalar"
          ? asScalar(node, schemas, parsed.text)
          : node.kind === "object"
            ? asObject(node, schemas)
            : node,
    }),
  review: async (findings, _, { value }) =>
    findings.flatMap((finding) => reviewed(finding, isAboutMissingKeys(finding, value))),
};
