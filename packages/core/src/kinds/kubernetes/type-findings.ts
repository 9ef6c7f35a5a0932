import { type Finding, isObject, likelyMeant, locate, type Path, type Range, type Value } from "@schemafit/syntax";
import type { Subject } from "../kind.ts";
import { groupOf, isBuiltIn, type ResourceType, removedIn, stableResources } from "./apis.ts";
import { listItems, releaseOf, resourceTypeOf } from "./resource-type.ts";

type Words = Pick<Finding, "rule" | "severity" | "message" | "help">;

/** What is wrong with one of the two keys that give a resource's type, and the word to put there. */
interface Objection extends Words {
  readonly key: string;
  readonly isOfKey?: boolean;
  readonly meant?: string;
}

const versionsOf = (kind: string): string[] =>
  stableResources().flatMap((each) => (each.kind === kind ? each.apiVersion : []));

function removal(type: ResourceType, release: string): Objection | undefined {
  const since = removedIn(type, release);
  if (!since) return undefined;
  const [successor] = versionsOf(type.kind).filter((each) => type.kind !== "Event" || each !== "v1");
  const instead = successor ? `its successor is ${successor}` : "Pod Security Admission has taken its place";
  return {
    key: "apiVersion",
    rule: "data/removed-api",
    severity: "warning",
    message: `${type.apiVersion} ${type.kind} was removed in Kubernetes ${since}; ${instead}`,
    help: `for an older cluster, set kubernetes.version in the config`,
  };
}

/** Other tools use `apiVersion` and `kind` too, so only what is plainly meant for Kubernetes is objected to. */
function unknownType({ apiVersion, kind }: ResourceType): Objection | undefined {
  const error = { rule: "schema/enum", severity: "error" } as const;
  const versions = versionsOf(kind);
  const [preferred] = versions;
  if (versions.includes(apiVersion) || kind.endsWith("List")) return undefined;
  if (preferred) {
    const isMeant = isBuiltIn(apiVersion)
      ? !/alpha|beta/.test(apiVersion)
      : (!groupOf(apiVersion).includes(".") || apiVersion.includes(".k8s.io/")) &&
        !/alpha|beta|^v\d+$/.test(apiVersion) &&
        likelyMeant(apiVersion, versions).length > 0;
    const message = `the apiVersion of a ${kind} is ${preferred}, not ${apiVersion}`;
    return isMeant ? { ...error, key: "apiVersion", message, meant: preferred } : undefined;
  }
  const kinds = stableResources().flatMap((each) => (each.apiVersion === apiVersion ? each.kind : []));
  const [meant] = likelyMeant(kind, kinds);
  const message = `${apiVersion} has no kind "${kind}"; did you mean "${meant}"?`;
  return meant ? { ...error, key: "kind", message, meant } : undefined;
}

function misspeltKey(value: Value): Objection | undefined {
  if (!isObject(value)) return undefined;
  for (const meant of ["apiVersion", "kind"].filter((key) => !Object.hasOwn(value, key))) {
    const key = Object.keys(value).find((each) => likelyMeant(each, [meant]).length > 0);
    if (key === undefined) continue;
    const message = `unknown key ${JSON.stringify(key)}; did you mean "${meant}"?`;
    return { key, isOfKey: true, meant, rule: "schema/additionalProperties", severity: "error", message };
  }
  return undefined;
}

function placed({ key, isOfKey, meant, ...words }: Objection, at: Path, { document, parsed }: Subject): Finding {
  const path = [...at, key];
  const { node, member } = locate(document.tree(), path);
  const { start, end }: Range = (isOfKey && member?.keyRange) || node;
  const quote = /["']/.test(parsed.text.charAt(start)) ? parsed.text.charAt(start) : "";
  const edits = meant === undefined ? undefined : [{ start, end, text: quote + meant + quote }];
  return { ...words, range: { start, end }, path, fix: edits && { safe: false, edits } };
}

/** What the API server has against the types of a document's resources. It needs no schema. */
export function typeFindings(subject: Subject): Finding[] {
  const { value } = subject.document;
  const items = listItems(value);
  return (items ?? [value]).flatMap((resource, index) => {
    const type = resourceTypeOf(resource);
    const objection = type ? (removal(type, releaseOf(subject)) ?? unknownType(type)) : misspeltKey(resource);
    return objection ? placed(objection, items ? ["items", index] : [], subject) : [];
  });
}
