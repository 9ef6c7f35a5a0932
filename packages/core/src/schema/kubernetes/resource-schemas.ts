import {
  type Document,
  escapeStep,
  isObject,
  type JsonObject,
  own,
  type Parsed,
  type Value,
  valueAt,
} from "@schemafit/syntax";
import { DIALECTS } from "../dialect.ts";
import { builtInSchema } from "./built-in.ts";
import { fromStructural } from "./structural.ts";

/** At the root of a converted file: for each `apiVersion kind`, the pointer to its schema. */
export const RESOURCES_KEY = "x-schemafit-resources";

type Pointers = Record<string, string>;

const listAt = (value: Value | undefined, key: string): Value[] => {
  const list = own(value, key);
  return Array.isArray(list) ? list : [];
};

function convertOpenApi(written: JsonObject, pointers: Pointers): JsonObject {
  const schemas: JsonObject = {};
  for (const [id, schema] of Object.entries(valueAt(written, ["components", "schemas"]) ?? {})) {
    if (id === "__proto__") continue;
    schemas[id] = builtInSchema(id, schema);
    const served = listAt(schema, "x-kubernetes-group-version-kind");
    // `DeleteOptions` and its like are listed under every group.
    for (const each of served.length === 1 ? served : []) {
      const [group, version, kind] = ["group", "version", "kind"].map((key) => String(own(each, key) ?? ""));
      pointers[`${group && `${group}/`}${version} ${kind}`] = `/components/schemas/${escapeStep(id)}`;
    }
  }
  return { components: { schemas } };
}

function convertDefinition(written: Value, at: string, pointers: Pointers): Value {
  if (!isObject(written)) return written;
  const { spec, items } = written;
  if (Array.isArray(items)) {
    const resources = items.map((item, index) => convertDefinition(item, `${at}/resources/${index}`, pointers));
    return { resources };
  }
  const kind = own(own(spec, "names"), "kind");
  if (written.kind !== "CustomResourceDefinition" || !isObject(spec) || typeof kind !== "string") return {};
  // Before v1, a CRD kept unknown fields by default, and its versions could share one schema.
  const isOld = String(written.apiVersion).endsWith("beta1");
  const place = { isClosed: isOld ? spec.preserveUnknownFields === false : spec.preserveUnknownFields !== true };
  const converted = (holder: Value | undefined): JsonObject => {
    const schema = own(holder, "openAPIV3Schema") ?? { "x-kubernetes-preserve-unknown-fields": true };
    return { openAPIV3Schema: fromStructural(schema, { ...place, isCustom: true, isResource: true }) };
  };
  const note = (version: Value | undefined, holder: string): void => {
    if (typeof version === "string")
      pointers[`${spec.group}/${version} ${kind}`] = `${at}/spec/${holder}/openAPIV3Schema`;
  };
  if (isOld) note(spec.version, "validation");
  const versions = listAt(spec, "versions").map((version, index) => {
    const schema = own(version, "schema");
    // A patch for a CRD names versions too, without their schemas.
    if (schema || isOld) note(own(version, "name"), schema ? `versions/${index}/schema` : "validation");
    return { schema: converted(schema) };
  });
  return { spec: { versions, validation: converted(spec.validation) } };
}

/** The schema that gives each resource the one for its `apiVersion` and `kind`, which `targets` refer to. */
export function dispatch(targets: Pointers): JsonObject[] {
  return Object.entries(targets).map(([resource, $ref]) => {
    const [apiVersion = "", kind = ""] = resource.split(" ");
    const properties = { apiVersion: { const: apiVersion }, kind: { const: kind } };
    return { if: { type: "object", properties, required: ["apiVersion", "kind"] }, then: { $ref } };
  });
}

function rootKeywords(pointers: Pointers): JsonObject {
  const resources = Object.keys(pointers).map((resource) => resource.split(" "));
  const distinct = (part: number, among = resources): Value[] => [...new Set(among.map((each) => each[part] ?? ""))];
  const versionsByKind = distinct(1).map((kind) => ({
    if: { properties: { kind: { const: kind } }, required: ["kind"] },
    then: {
      properties: {
        apiVersion: {
          enum: distinct(
            0,
            resources.filter((each) => each[1] === kind),
          ),
        },
      },
    },
  }));
  const references = Object.entries(pointers).map(([resource, pointer]) => [resource, `#${pointer}`]);
  return {
    $schema: DIALECTS["2020-12"].metaSchema,
    [RESOURCES_KEY]: pointers,
    type: "object",
    required: ["apiVersion", "kind"],
    properties: { apiVersion: {}, kind: resources.length > 0 && { enum: distinct(1) } },
    allOf: [...versionsByKind, ...dispatch(Object.fromEntries(references))],
  };
}

/** The documents of a stream under their numbers, so that a pointer can reach each. */
function asOneDocument({ documents, text }: Parsed): Document {
  const range = { start: 0, end: text.length };
  const value = Object.fromEntries(documents.map((each, index) => [index, each.value]));
  const members = (): { key: string; keyRange: Document; node: ReturnType<Document["tree"]> }[] =>
    documents.map((each, index) => ({ key: String(index), keyRange: each, node: each.tree() }));
  return {
    ...range,
    value,
    damaged: false,
    tree: () => ({ kind: "object", ...range, value, style: "block", members: members() }),
  };
}

/** A file of CRDs, or one of Kubernetes' OpenAPI files, as a JSON Schema for the resources that it defines. */
export function asResourceSchemas(parsed: Parsed): { value: Value; document: Document } {
  const pointers: Pointers = {};
  const [first, second] = parsed.documents;
  const document = first && !second ? first : asOneDocument(parsed);
  const written = document.value;
  const body = second
    ? Object.fromEntries(parsed.documents.map(({ value }, at) => [at, convertDefinition(value, `/${at}`, pointers)]))
    : isObject(written) && "openapi" in written
      ? convertOpenApi(written, pointers)
      : convertDefinition(written, "", pointers);
  return { value: { ...(isObject(body) && body), ...rootKeywords(pointers) }, document };
}
