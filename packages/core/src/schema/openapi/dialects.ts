import { isObject, type JsonObject, own, type Value } from "@schemafit/syntax";
import { isAsserting } from "../../model/keywords.ts";
import { DIALECTS, type Dialect, dialectAt } from "../dialect.ts";
import { restateDiscriminator } from "./discriminator.ts";

/** As OpenAPI 3.0.3 settled it, the flag widens the `type` beside it and overrides nothing else. */
function restateNullable(raw: JsonObject, flag: string): JsonObject {
  if (raw[flag] !== true || raw.type === undefined) return raw;
  return { ...raw, type: [...new Set([raw.type, "null"].flat())] };
}

/** A `file` is no JSON value, so the type says nothing about one. */
function withoutFileType(raw: JsonObject): JsonObject {
  return raw.type === "file" ? Object.fromEntries(Object.entries(raw).filter(([key]) => key !== "type")) : raw;
}

const BEFORE_3_1: Dialect = {
  ...DIALECTS.draft4,
  keywords: new Set([...DIALECTS.draft4.keywords].filter((keyword) => keyword !== "id")),
};

const OPENAPI_2_0: Dialect = {
  ...BEFORE_3_1,
  api: "OpenAPI 2.0",
  restate: (raw, root) => restateNullable(withoutFileType(restateDiscriminator(raw, root)), "x-nullable"),
};

const OPENAPI_3_0: Dialect = {
  ...BEFORE_3_1,
  api: "OpenAPI 3.0",
  restate: (raw, root) => restateNullable(restateDiscriminator(raw, root), "nullable"),
};

const OPENAPI_3_1: Dialect = { ...DIALECTS["2020-12"], api: "OpenAPI 3.1", restate: restateDiscriminator };

const ASYNCAPI: Dialect = { ...DIALECTS.draft7, api: "AsyncAPI", restate: restateDiscriminator };

/** The dialect of a lone schema whose `$schema` is OpenAPI's. */
export const openApiDialectAt = (address: unknown): Dialect | undefined =>
  typeof address === "string" && /^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(address)
    ? OPENAPI_3_1
    : undefined;

/** A version that YAML read as a number has lost its `.0`. */
function versionIn(document: JsonObject, key: string): string {
  const written = own(document, key);
  return typeof written === "string" || typeof written === "number" ? `${written}.0` : "";
}

function declaredDialect(document: JsonObject): Dialect | undefined {
  if (versionIn(document, "swagger").startsWith("2.0")) return OPENAPI_2_0;
  if (/^[23]\./.test(versionIn(document, "asyncapi"))) return ASYNCAPI;
  const version = versionIn(document, "openapi");
  if (version.startsWith("3.0")) return OPENAPI_3_0;
  if (!version.startsWith("3.")) return undefined;
  const draft = dialectAt(document.jsonSchemaDialect);
  return draft && draft.name !== OPENAPI_3_1.name ? { ...draft, api: `OpenAPI 3.1 (${draft.name})` } : OPENAPI_3_1;
}

/** The dialect of the schemas in an OpenAPI or AsyncAPI document; nothing for any other value. */
export function apiDialectOf(document: Value): Dialect | undefined {
  if (!isObject(document)) return undefined;
  const dialect = declaredDialect(document);
  return dialect && !Object.keys(document).some(isAsserting) ? dialect : undefined;
}
