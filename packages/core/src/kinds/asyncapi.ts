import { isObject } from "@schemafit/syntax";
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
  reader: async () => (await import("./api/reader.ts")).reader,
};
