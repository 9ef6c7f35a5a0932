import { isObject, own, type Value, valueAt } from "@schemafit/syntax";
import { BY_CONTENT, type Kind } from "./kind.ts";
import { isVersion } from "./openapi.ts";

export const asyncApi: Kind = {
  name: "asyncapi",
  title: "an AsyncAPI document",
  recognise(value) {
    if (!isObject(value) || !isVersion(value.asyncapi, /^[23](?:\.\d|$)/)) return undefined;
    return ["info", "channels", "operations", "components"].some((key) => key in value) ? BY_CONTENT : undefined;
  },
  usualPath: () => "asyncapi.yaml",
  // The catalog's schema is a union of one file for each version, and the oldest files have broken references.
  partOfSchema(value, schema) {
    const branches = own(schema, "oneOf");
    const tag = ["allOf", 0, "properties", "asyncapi", "const"];
    const isMeant = (branch: Value): boolean => valueAt(branch, tag) === own(value, "asyncapi");
    const at = Array.isArray(branches) ? branches.findIndex(isMeant) : -1;
    return at < 0 ? undefined : `/oneOf/${at}`;
  },
  reader: async () => (await import("./api/reader.ts")).reader,
};
