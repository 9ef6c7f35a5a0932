// A project: its config, catalogs and schemas.
export { addressOf, hasScheme, pathOf, withoutFragment } from "../address.ts";
export {
  BASELINE_VERSION,
  type BaselineEntry,
  baselineFilter,
  baselineKey,
  isJobFailure,
  readBaselineEntries,
} from "../baseline.ts";
export { mayBeCatalogName } from "../catalog/resolve.ts";
export { createFileRules } from "../config/file-rules.ts";
export { findUp } from "../context.ts";
export { CONFIG_NAME, DEFAULT_CATALOG, LOCK_NAME, VENDOR_FOLDER } from "../names.ts";
export { clearCache } from "../net/cache.ts";
export { once } from "../once.ts";
export { foreignShareOf, isInside, relativePath } from "../paths.ts";
export { openProject } from "../project.ts";
export { repositoryOf } from "../project-root.ts";
export type { Project, ProjectHooks, ProjectSettings } from "../project-types.ts";
export { unclaimedFixtures } from "../unclaimed-fixtures.ts";
export { userCacheFolder } from "../user-cache.ts";
export { type Answer, whichSchemas } from "../which.ts";
