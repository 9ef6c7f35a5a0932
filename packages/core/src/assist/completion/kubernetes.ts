import { isObject, own, writeKey } from "@schemafit/syntax";
import { stableResources } from "../../kinds/kubernetes/apis.ts";
import { resourceTypeOf } from "../../kinds/kubernetes/resource-type.ts";
import type { Place } from "../context/probe.ts";
import type { Subject } from "../context/schema-of.ts";
import { stop } from "../write/template.ts";
import { type Style, writeMember } from "../write/write-value.ts";
import { RANK, type Suggestion } from "./suggestion.ts";
import { suggestValue } from "./values.ts";

const mayBeKubernetes = ({ source: { reading }, parsed }: Subject): boolean =>
  parsed.syntax === "yaml" &&
  !parsed.frontMatter &&
  (reading?.kind ?? "kubernetes") === "kubernetes" &&
  reading?.kinds?.kubernetes !== false;

/** Checking waits for a body before it takes a document for a resource, but the body is what is being typed. */
export function asResource(subject: Subject, { root }: Place): Subject | undefined {
  const { source } = subject;
  const isBare = isObject(root) && Object.keys(root).length === 2 && resourceTypeOf(root) !== undefined;
  return isBare && mayBeKubernetes(subject)
    ? { ...subject, source: { ...source, reading: { ...source.reading, kind: "kubernetes" } } }
    : undefined;
}

/** For a document without a schema: `apiVersion` and `kind`, which would give it one. */
export function suggestResourceType(
  subject: Subject,
  { root, path, slot, text, hasValue }: Place,
  style: Style,
): Suggestion[] {
  if (!mayBeKubernetes(subject) || !isObject(root)) return [];
  const fitting = (key: "apiVersion" | "kind"): string[] => {
    const other = key === "kind" ? "apiVersion" : "kind";
    const written = own(root, other);
    const types = stableResources().filter((type) =>
      written === undefined ? key === "apiVersion" : type[other] === written,
    );
    return [...new Set(types.map((type) => type[key]))];
  };
  const key = path.length === 1 && (path[0] === "apiVersion" || path[0] === "kind") ? path[0] : undefined;
  if (slot.takes === "value") return key ? fitting(key).map((value) => suggestValue({ value }, style)) : [];
  const [first, second] = Object.keys(root);
  // An empty YAML file could become anything, so it has to be begun first.
  const isBegun = first === undefined && text.startsWith("api", slot.start);
  const lacking = first === "apiVersion" ? "kind" : first === "kind" || isBegun ? "apiVersion" : undefined;
  if (path.length > 0 || hasValue || second !== undefined || !lacking || fitting(lacking).length === 0) return [];
  const template = writeMember([writeKey(lacking, "yaml")], [stop()], "yaml");
  return [{ kind: "key", label: lacking, template, reopens: true, rank: RANK.required }];
}
