import { isObject, type JsonObject, own, type Path, parsePointer, type Value, valueAt } from "@schemafit/syntax";
import { forEachSubschema } from "../../schema/subschemas.ts";

/** Where an example stands in an API description, and where its schema does. */
export interface Example {
  readonly path: Path;
  readonly schema: Path;
}

const SCHEMA_MAPS = ["definitions", "components/schemas"];
/** What these hold is data, whatever its keys are. */
const DATA_KEY = /^(?:examples?$|enum$|x-|bindings$|links$)/;

function isJsonText(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** An example may be given as the text that is sent, and a schema says nothing of that. */
function isSerialized(value: Value | undefined, mediaType: string | number | undefined): boolean {
  if (typeof value !== "string" || typeof mediaType !== "string" || !mediaType.includes("/")) return false;
  return !/json/.test(mediaType) || /seq|ndjson|jsonl/.test(mediaType) || isJsonText(value);
}

const isJsonSchemaFormat = (format: Value | undefined): boolean =>
  typeof format !== "string" || /asyncapi|schema\+(?:json|yaml)/.test(format);

/** The examples of an OpenAPI or AsyncAPI document, each with the schema that it illustrates. */
export function findExamples(root: JsonObject): Example[] {
  const examples: Example[] = [];
  const seen = new Set<Value>();
  const isNew = (value: Value | undefined): value is JsonObject =>
    isObject(value) && !seen.has(value) && !!seen.add(value);

  function inSchema(schema: Value | undefined, path: Path): void {
    if (!isNew(schema)) return;
    if ("schemaFormat" in schema) {
      if (isJsonSchemaFormat(schema.schemaFormat)) inSchema(schema.schema, [...path, "schema"]);
      return;
    }
    if (schema.example !== undefined) examples.push({ path: [...path, "example"], schema: path });
    if (Array.isArray(schema.examples))
      for (const index of schema.examples.keys()) examples.push({ path: [...path, "examples", index], schema: path });
    forEachSubschema(schema, (subschema, steps) => inSchema(subschema, [...path, ...steps]));
  }

  /** A media type, a parameter, a header, or a response of OpenAPI 2.0. */
  function besideSchema(holder: JsonObject, path: Path): void {
    const add = (at: Path, mediaType = path.at(-1)): void => {
      const value = valueAt(root, at);
      if (value !== undefined && !isSerialized(value, mediaType))
        examples.push({ path: at, schema: [...path, "schema"] });
    };
    add([...path, "example"]);
    for (const [name, example] of Object.entries(isObject(holder.examples) ? holder.examples : {})) {
      const reference = own(example, "$ref");
      const isShared = typeof reference === "string" && reference.startsWith("#/");
      if ("swagger" in root) add([...path, "examples", name], name);
      else add([...(isShared ? parsePointer(reference.slice(1)) : [...path, "examples", name]), "value"]);
    }
  }

  function inMessage(message: JsonObject, path: Path): void {
    for (const part of ["payload", "headers"]) {
      const isWrapped = own(message[part], "schemaFormat") !== undefined;
      const format = own(isWrapped ? message[part] : part === "payload" ? message : undefined, "schemaFormat");
      if (!isObject(message[part]) || !isJsonSchemaFormat(format)) continue;
      inSchema(message[part], [...path, part]);
      // Traits add to a message's headers.
      if (!Array.isArray(message.examples) || (part === "headers" && "traits" in message)) continue;
      for (const [index, example] of message.examples.entries()) {
        if (own(example, part) === undefined) continue;
        const schema = isWrapped ? [...path, part, "schema"] : [...path, part];
        examples.push({ path: [...path, "examples", index, part], schema });
      }
    }
  }

  function visit(value: Value, path: Path): void {
    if (Array.isArray(value)) for (const [index, item] of value.entries()) visit(item, [...path, index]);
    if (!isNew(value)) return;
    if (path.length <= 2 && SCHEMA_MAPS.includes(path.join("/"))) {
      for (const [name, schema] of Object.entries(value)) inSchema(schema, [...path, name]);
    } else if ("asyncapi" in root && ("payload" in value || "headers" in value)) inMessage(value, path);
    else if (isObject(value.schema)) {
      inSchema(value.schema, [...path, "schema"]);
      besideSchema(value, path);
      if (value.headers) visit(value.headers, [...path, "headers"]);
    } else {
      const isNamed = path.at(-1) === "headers";
      for (const [key, each] of Object.entries(value)) if (isNamed || !DATA_KEY.test(key)) visit(each, [...path, key]);
    }
  }

  visit(root, []);
  return examples;
}
