import { isObject, type JsonObject, own, setOwn, type Value } from "@schemafit/syntax";

const matching = (pattern: RegExp, patternErrorMessage: string): JsonObject => ({
  pattern: pattern.source,
  patternErrorMessage,
});

export const QUANTITY = matching(
  /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+|[KMGTPE]i|[numkMGTPE])?\s*$/,
  "a quantity is a number with a suffix such as m, k, M, G, Ki, Mi or Gi",
);

/** The formats that the API server checks, in standard keywords. It ignores others, or is laxer than JSON Schema. */
const FORMATS: Readonly<Record<string, JsonObject>> = {
  "date-time": { format: "date-time" },
  datetime: { format: "date-time" },
  date: { format: "date" },
  ipv4: { format: "ipv4" },
  ipv6: { format: "ipv6" },
  int32: { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
  byte: matching(
    /^(?:(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$|[A-Za-z0-9+/=]*[\r\n][A-Za-z0-9+/=\r\n]*$)/,
    "this must be encoded in base64",
  ),
  duration: matching(
    /^(?:[+-]?0|[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+) *(?:[nuµμm]?s|[mhdw]|(?:nano|micro|milli|sec|min|h[or]|day|w[ek])[a-z]*) *)+)$/,
    "a duration is written as in Go, such as 30s or 1h30m",
  ),
};

const text = (description: string): JsonObject => ({ type: "string", description });
const textMap = (description: string): JsonObject => ({
  type: "object",
  additionalProperties: { type: "string" },
  description,
});

/** A CRD leaves `metadata` to the API server. It is spelt out here so that a custom resource needs no download. */
function objectMeta(): JsonObject {
  const setByServer = `uid resourceVersion generation selfLink creationTimestamp deletionTimestamp
    deletionGracePeriodSeconds managedFields`.split(/\s+/);
  return {
    type: "object",
    description: "What identifies the resource.",
    properties: {
      name: text("Unique among the resources of this kind in the namespace."),
      generateName: text("A prefix from which the server makes a name, when none is given."),
      namespace: text("The namespace that holds the resource."),
      labels: textMap("Keys and values by which resources are selected."),
      annotations: textMap("Keys and values that tools store on the resource."),
      finalizers: { type: "array", items: { type: "string" }, description: "What must finish before it is deleted." },
      ownerReferences: { type: "array", items: { type: "object" }, description: "The resources that it depends on." },
      ...Object.fromEntries(setByServer.map((key) => [key, { description: "Set by the server.", doNotSuggest: true }])),
    },
    additionalProperties: false,
  };
}

export interface Place {
  /** Unknown fields are refused here. Not so in the branches of a union, which only add constraints. */
  readonly isClosed: boolean;
  /** A whole resource, which has `apiVersion`, `kind` and `metadata` whether or not the schema says so. */
  readonly isResource?: boolean;
  /** In a CRD. Kubernetes' own files mean any object by one without `properties`, and give zero values as defaults. */
  readonly isCustom: boolean;
}

function restateScalars(schema: JsonObject): void {
  const { format } = schema;
  delete schema.format;
  const restated = typeof format === "string" ? own(FORMATS, format) : undefined;
  if (isObject(restated) && !("pattern" in restated && "pattern" in schema))
    Object.assign(schema, restated, { ...schema });
  if (schema["x-kubernetes-int-or-string"] === true || format === "int-or-string") {
    schema.type = ["integer", "string"];
    for (const union of ["anyOf", "oneOf"]) delete schema[union];
  }
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    const [isExclusive, limit] = [schema[flag], schema[bound]];
    if (typeof isExclusive !== "boolean") continue;
    delete schema[flag];
    if (!isExclusive || limit === undefined) continue;
    schema[flag] = limit;
    delete schema[bound];
  }
  if (schema.nullable !== true) return;
  if (schema.type !== undefined) schema.type = [schema.type, "null"].flat();
  if (Array.isArray(schema.enum) && !schema.enum.includes(null)) schema.enum = [...schema.enum, null];
}

function restateObject(schema: JsonObject, place: Place): void {
  const isOpen = schema["x-kubernetes-preserve-unknown-fields"] === true;
  if (place.isCustom && (place.isResource || schema["x-kubernetes-embedded-resource"] === true)) {
    const declared = isObject(schema.properties) ? schema.properties : {};
    const [metadata, limits] = [objectMeta(), own(declared.metadata, "properties")];
    // A CRD may restrict the name, and nothing else of the metadata.
    if (isObject(limits) && isObject(metadata.properties) && limits.name) metadata.properties.name = limits.name;
    schema.properties = {
      apiVersion: text("The group and version of the resource's API."),
      kind: text("The type of the resource."),
      ...declared,
      metadata,
    };
  }
  const { properties, required } = schema;
  // The server fills in defaults before it looks for what is missing.
  if (place.isCustom && Array.isArray(required))
    schema.required = required.filter((key) => own(own(properties, String(key)), "default") === undefined);
  if (schema.additionalProperties !== undefined) return;
  // With `true`, `--strict` would take the object for one that forgot to be closed.
  if (isOpen) schema.additionalProperties = { description: "A field that the CRD keeps as it is." };
  else if (place.isClosed && (properties !== undefined || (place.isCustom && schema.type === "object")))
    schema.additionalProperties = false;
}

/** A schema in Kubernetes' dialect of OpenAPI, in the keywords of JSON Schema 2020-12 and with the same pointers. */
export function fromStructural(written: Value, place: Place): Value {
  if (!isObject(written)) return written;
  const schema = { ...written };
  const inner: Place = { isClosed: place.isClosed, isCustom: place.isCustom };
  const inBranch = (branch: Value): Value => fromStructural(branch, { ...inner, isClosed: false });
  if (isObject(written.properties)) {
    const properties: JsonObject = {};
    for (const [key, each] of Object.entries(written.properties)) setOwn(properties, key, fromStructural(each, inner));
    schema.properties = properties;
  }
  for (const keyword of ["items", "additionalProperties"]) {
    if (written[keyword] !== undefined) schema[keyword] = fromStructural(written[keyword], inner);
  }
  for (const keyword of ["allOf", "anyOf", "oneOf", "not"]) {
    const held = written[keyword];
    if (held !== undefined) schema[keyword] = Array.isArray(held) ? held.map(inBranch) : inBranch(held);
  }
  // Generators write what Go has for "not set".
  for (const key in schema) if (schema[key] === null && key !== "default") delete schema[key];
  if (!place.isCustom && (isObject(schema.default) || !schema.default)) delete schema.default;
  // In a built-in resource, the server lets an item of a set repeat.
  if (place.isCustom && schema["x-kubernetes-list-type"] === "set") schema.uniqueItems ??= true;
  restateScalars(schema);
  restateObject(schema, place);
  return schema;
}
