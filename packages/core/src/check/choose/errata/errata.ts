import { own, type Value } from "@schemafit/syntax";
import ansibleGalaxy from "../../../../../../schemas/errata/ansible-galaxy.json";
import ansibleMeta from "../../../../../../schemas/errata/ansible-meta.json";
import ansiblePlaybook from "../../../../../../schemas/errata/ansible-playbook.json";
import githubAction from "../../../../../../schemas/errata/github-action.json";
import githubFunding from "../../../../../../schemas/errata/github-funding.json";
import githubWorkflow from "../../../../../../schemas/errata/github-workflow.json";
import helmUnittest from "../../../../../../schemas/errata/helm-unittest.json";
import hugo from "../../../../../../schemas/errata/hugo.json";
import mkdocs from "../../../../../../schemas/errata/mkdocs.json";
import npmPackage from "../../../../../../schemas/errata/npm-package.json";
import rustfmt from "../../../../../../schemas/errata/rustfmt.json";
import { applyChange, type Change } from "./change.ts";

/** One way in which a schema is stricter than its tool. */
export interface Erratum {
  readonly summary: string;
  readonly evidence: readonly { readonly url: string; readonly shows: string }[];
  readonly changes: readonly Change[];
}

export const ERRATA: readonly { readonly schemas: readonly string[]; readonly errata: readonly Erratum[] }[] = [
  ansibleGalaxy,
  ansibleMeta,
  ansiblePlaybook,
  githubAction,
  githubFunding,
  githubWorkflow,
  helmUnittest,
  hugo,
  mkdocs,
  npmPackage,
  rustfmt,
];

/** SchemaStore serves each schema at several addresses. */
const SCHEMASTORE =
  /^https?:\/\/(?:(?:www\.|json\.)?schemastore\.org|raw\.githubusercontent\.com\/SchemaStore\/schemastore\/master\/src\/schemas\/json)\//;

const canonical = (address: string): string => address.replace(SCHEMASTORE, "schemastore:").replace(/(\.json)?#?$/, "");

/** Corrects a schema in place, and gives the errata that still had something to correct. A copy is known by its `$id`. */
export function applyErrata(uri: string, schema: Value): Erratum[] {
  const names = [uri, own(schema, "$id")].flatMap((name) => (typeof name === "string" ? canonical(name) : []));
  const errata = ERRATA.find(({ schemas }) => schemas.some((address) => names.includes(canonical(address))))?.errata;
  return errata?.filter(({ changes }) => changes.filter((change) => applyChange(schema, change)).length > 0) ?? [];
}
