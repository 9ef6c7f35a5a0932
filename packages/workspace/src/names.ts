export const CONFIG_NAME = "schemafit.json";
export const LOCK_NAME = "schemafit.lock.json";
/** Beside the lock file; it belongs to `schemafit vendor` alone. */
export const VENDOR_FOLDER = ".schemafit/vendor";
export const DEFAULT_CATALOG = "https://www.schemastore.org/api/json/catalog.json";

/** The address of one of the schemas that are bundled with the program. */
export const ownSchemaUri = (name: "config" | "lock"): string => `schemafit:///schemas/${name}.schema.json`;
