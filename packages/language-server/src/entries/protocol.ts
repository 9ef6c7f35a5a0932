// The settings, requests and notifications that a client may use.
export {
  CATALOG,
  type CatalogItem,
  CLEAR_CACHE,
  SCHEMA_STATUS,
  type SchemaSetting,
  type SchemaStatus,
  type Settings,
} from "../protocol.ts";
