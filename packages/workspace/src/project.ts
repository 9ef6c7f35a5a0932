import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type Assignment, type CheckOptions, createChecker } from "@schemafit/core";
import { addressOf } from "./address.ts";
import type { Catalogs } from "./catalog/catalogs.ts";
import { mayBeCatalogName, resolveSchema } from "./catalog/resolve.ts";
import type { FileRules } from "./config/file-rules.ts";
import { isUninstalled } from "./config/node-modules.ts";
import { type Context, openContext } from "./context.ts";
import { pathInProject } from "./files/path-in-project.ts";
import { isPageWithSchema } from "./kinds/markdown.ts";
import { createNeighbours } from "./kinds/neighbours.ts";
import { readingSettings } from "./kinds/reading.ts";
import { CONFIG_NAME, LOCK_NAME, ownSchemaUri, VENDOR_FOLDER } from "./names.ts";
import { once } from "./once.ts";
import { relativePath } from "./paths.ts";
import type { ProjectParts } from "./project-parts.ts";
import type { ProjectHooks, ProjectSettings } from "./project-types.ts";
import { createHost } from "./schemas/host.ts";
import { createPathGuard } from "./untrusted.ts";

function checkOptions({ settings, config, root }: Context): CheckOptions {
  const addresses = (paths: readonly string[] = [], base: string): string[] =>
    paths.map((path) => addressOf(path, base));
  return {
    ...settings,
    dialect: settings.dialect ?? config.dialect,
    formats: settings.formats ?? config.formats,
    skipFormats: [...(config.skipFormats ?? []), ...(settings.skipFormats ?? [])],
    refs: [...addresses(settings.refs, settings.cwd), ...addresses(config.refs, root)],
    rules: { ...config.rules, ...settings.rules },
    strict: settings.strict ?? config.strict,
    failOnUnavailable: settings.failOnUnavailable ?? config.failOnUnavailable,
    requireSchema: settings.requireSchema ?? config.requireSchema,
  };
}

async function openFileRules(context: Context, catalogs: () => Promise<Catalogs>): Promise<FileRules | undefined> {
  const { config, configPath, root, settings, notice } = context;
  if (!configPath || !(config.schemas || config.ignore)) return undefined;
  const known = new Map<string, string>();
  for (const written of new Set(config.schemas?.map(({ schema }) => schema))) {
    if (written && mayBeCatalogName(written, root))
      known.set(written, await resolveSchema(written, root, catalogs, notice));
  }
  function addresses(written: string): string {
    const address = known.get(written) ?? addressOf(written, root);
    known.set(written, address);
    return address;
  }
  const file = relativePath(settings.cwd, configPath);
  return (await import("./config/file-rules.ts")).createFileRules(config, {
    root,
    file,
    addresses,
    flagLevels: settings.rules,
  });
}

function ownFileSettings(kind: "config" | "lock"): ReturnType<FileRules["settingsOf"]> {
  return { syntax: "jsonc", assigned: [{ uri: ownSchemaUri(kind), reason: "built in" }] };
}

/** Reads the config, if there is one. Throws a `JobError` when it cannot be used. */
export async function openProject(settings: ProjectSettings, hooks: ProjectHooks = {}): Promise<ProjectParts> {
  const context = await openContext(settings, hooks);
  const { root, projectRoot, lockFolder, configPath, config, notice } = context;
  const host = createHost(context);
  const catalogs = once(async () => (await import("./catalog/catalogs.ts")).createCatalogs(context, host));
  const hasCatalogs = !settings.noCatalog && (config.catalogs?.length !== 0 || Boolean(settings.catalogs?.length));
  const rules = await openFileRules(context, catalogs);
  const resolve = (written: string): Promise<string> => resolveSchema(written, settings.cwd, catalogs, notice);
  const forAll: Assignment[] | undefined = settings.schema
    ? [{ uri: await resolve(settings.schema), reason: "--schema" }]
    : undefined;
  const vendorFolder = join(lockFolder, VENDOR_FOLDER, sep);
  const neighbours = createNeighbours(context, catalogs);
  const readingOf = readingSettings(context);
  const dependencies = once(async () => (await import("./dependencies.ts")).createDependencies(project));
  const catalogFailure = hasCatalogs ? async () => (await catalogs()).failure() : undefined;

  const project: ProjectParts = {
    settings,
    root,
    projectRoot,
    lockFolder,
    configPath,
    config,
    context,
    host,
    catalogs,
    checker: createChecker(host, checkOptions(context)),
    isIgnored: (path) => `${path}${sep}`.startsWith(vendorFolder) || (rules?.isIgnored(path) ?? false),
    isListed: (path) => rules?.isListed(path) || isPageWithSchema(path),
    namedByCatalogs: async (paths) =>
      hasCatalogs && !forAll ? (await import("./catalog/named-files.ts")).namedByCatalogs(paths, await catalogs()) : [],
    describe(path) {
      const name = path.slice(path.lastIndexOf(sep) + 1);
      const kind = path === configPath || name === CONFIG_NAME ? "config" : name === LOCK_NAME ? "lock" : undefined;
      const listed = kind ? ownFileSettings(kind) : rules?.settingsOf(path);
      return {
        // Most paths need no escaping, and a URL object for each of 100,000 files is slow.
        uri: /^\/[\w./-]*$/.test(path) && sep === "/" ? `file://${path}` : pathToFileURL(path).href,
        file: relativePath(settings.cwd, path),
        pathInProject: pathInProject(projectRoot, path),
        rules: listed?.rules,
        syntax: settings.syntax ?? listed?.syntax,
        assigned: forAll ?? listed?.assigned,
        reading: readingOf(listed?.entries),
        neighbours,
        candidates: hasCatalogs ? async () => (await catalogs()).candidatesFor(path) : undefined,
        catalogFailure,
        isUninstalled,
      };
    },
    pathGuard: settings.untrusted ? createPathGuard(context) : undefined,
    resolveSchema: resolve,
    catalogEntries: async () => (await catalogs()).entries(),
    localPathOf: async (uri) => (await import("./schemas/local-copy.ts")).localPathOf(uri, context, host),
    dependenciesOf: async (source) => (await dependencies())(source),
    forgetNeighbours: neighbours.forget,
    close: host.close,
  };
  return project;
}
