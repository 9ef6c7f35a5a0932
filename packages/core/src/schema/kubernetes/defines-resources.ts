import { own, type Parsed, type Value } from "@schemafit/syntax";

function isDefinition(value: Value): boolean {
  const [kind, items] = [own(value, "kind"), own(value, "items")];
  if (typeof kind !== "string")
    return own(own(value, "info"), "title") === "Kubernetes" && /^3/.test(String(own(value, "openapi")));
  const isList = kind.endsWith("List") && Array.isArray(items);
  return (isList ? items : [value]).some((each) => own(each, "kind") === "CustomResourceDefinition");
}

/** Whether a file that was given as a schema holds CRDs, or is one of Kubernetes' OpenAPI files. */
export const definesResources = ({ documents }: Parsed): boolean => documents.some(({ value }) => isDefinition(value));
