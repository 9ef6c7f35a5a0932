import { type Finding, type Value, valueAt } from "@schemafit/syntax";
import type { Reader } from "../kind.ts";
import { readAgainst } from "../read-against.ts";

/** A variable always gives text, so it excuses only the form of a text. */
function isAboutVariable({ rule, path = [] }: Finding, root: Value): boolean {
  const value = valueAt(root, path);
  return /^schema\/(?:format|pattern)$/.test(rule) && typeof value === "string" && /\$\{?[A-Za-z_]/.test(value);
}

/** An input without a `type` takes any default as text. GitLab's schema holds it to every type at once. */
function isAboutUntypedDefault({ path = [] }: Finding, root: Value): boolean {
  const isDefault = path[0] === "spec" && path[1] === "inputs" && path[3] === "default";
  return isDefault && valueAt(root, [...path.slice(0, 3), "type"]) === undefined;
}

export const reader: Reader = {
  reread: ({ document }, schema) => readAgainst(document, schema, { nullIsAbsent: true }),
  review: async (findings, _, { value }) =>
    findings.filter((finding) => !isAboutVariable(finding, value) && !isAboutUntypedDefault(finding, value)),
};
