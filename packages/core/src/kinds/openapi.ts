import { isNumeric, isObject, own, type Value } from "@schemafit/syntax";
import { BY_CONTENT, type Kind } from "./kind.ts";

/** A version that was written without quotes is a number. That is a mistake to report, not another kind of file. */
export const isVersion = (value: Value | undefined, pattern: RegExp): boolean =>
  (typeof value === "string" || isNumeric(value)) && pattern.test(String(value));

const isSwagger = (value: Value): boolean => isVersion(own(value, "swagger"), /^2(?:\.0(?:\.0)?)?$/);

export const openApi: Kind = {
  name: "openapi",
  title: "an OpenAPI document",
  recognise(value) {
    if (!isObject(value) || !(isSwagger(value) || isVersion(value.openapi, /^3(?:\.\d|$)/))) return undefined;
    // A generator's settings may name the version too.
    return ["info", "paths", "components", "webhooks"].some((key) => key in value) ? BY_CONTENT : undefined;
  },
  usualPath: (value) => (isSwagger(value) ? "swagger.json" : "openapi.yaml"),
  reader: async () => (await import("./api/reader.ts")).reader,
};
