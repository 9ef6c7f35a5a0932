// What `--untrusted` changes: nothing in the project, not even its config, may name anything outside it.
import { dirname, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { addressOf, hasScheme, pathOf, withoutFragment } from "./address.ts";
import type { Config } from "./config/config.ts";
import { leadsOut, passesThrough } from "./files/links.ts";
import { foreignShareOf, isProjectFile, relativePath } from "./paths.ts";
import type { PathGuard, ProjectSettings } from "./project-types.ts";

/** The parts of a `Context` that matter here. */
interface Setup {
  readonly settings: ProjectSettings;
  readonly config: Config;
  readonly configPath?: string;
  readonly root: string;
  readonly projectRoot: string;
}

const localPath = (written: string, folder: string): string | undefined =>
  hasScheme(written) ? pathOf(written) : resolve(folder, written);

/** The config, unless it may be a stranger's. */
export const trustedConfig = ({ settings, config, configPath, projectRoot }: Setup): Config =>
  settings.untrusted && configPath && passesThrough(configPath, projectRoot) ? {} : config;

/** Names only the link, since the names behind it are not the stranger's to see. */
export function refuseLinkOut(path: string, projectRoot: string, cwd: string): void {
  if (!leadsOut(path, projectRoot)) return;
  refuseLinkOut(dirname(path), projectRoot, cwd);
  throw new JobError(`${relativePath(cwd, path)} is a link that leads out of the project, which --untrusted forbids`);
}

/** Refuses a path or glob that a file in the project wrote, if it may lead outside. `folder` is its base. */
function refuseOutsidePath(written: string, folder: string, { projectRoot, settings }: Setup): void {
  const path = localPath(written, folder);
  if (path === undefined) return;
  // Braces could hide a way out: `{..,a}/b`.
  if (foreignShareOf(path, projectRoot) || !isProjectFile(projectRoot, path) || /[{(].*\.\./.test(written)) {
    throw new JobError(`${written} is outside the project, so with --untrusted no file in the project may name it`);
  }
  refuseLinkOut(path, projectRoot, settings.cwd);
}

export function createPathGuard(setup: Setup): PathGuard {
  const { cwd } = setup.settings;
  return {
    checkArgument: (written) => refuseLinkOut(resolve(cwd, written), setup.projectRoot, cwd),
    checkReference: (written, folder) => refuseOutsidePath(written, folder, setup),
  };
}

/** Refuses the paths in a stranger's config that are searched or read without the schema host. */
export function refuseOutsidePaths(setup: Setup): void {
  const { config, root, projectRoot } = setup;
  if (trustedConfig(setup) === config) return;
  const { mirrors = {}, refs = [], kubernetes, baseline, catalogs = [], schemas = [] } = config;
  for (const written of [...Object.values(mirrors), ...refs, ...(kubernetes?.crds ?? []), baseline ?? "."])
    refuseOutsidePath(written, root, setup);
  // The host judges these, but they are looked for on disk before it is asked.
  for (const written of [...catalogs, ...schemas.flatMap(({ schema }) => schema ?? [])])
    if (foreignShareOf(localPath(written, root) ?? "", projectRoot)) refuseOutsidePath(written, root, setup);
}

/** The local files outside the project that a flag or a trusted config names itself. Only those keep the user's trust. */
export function filesNamedByUser(setup: Setup): ReadonlySet<string> {
  const { settings, root, projectRoot } = setup;
  const { catalogs = [], schemas = [] } = trustedConfig(setup);
  const addresses = (folder: string, written: readonly (string | undefined)[]): string[] =>
    written.flatMap((each) => (each ? withoutFragment(addressOf(each, folder)) : []));
  const named = [
    ...addresses(settings.cwd, [settings.schema, ...(settings.catalogs ?? []), ...(settings.addresses ?? [])]),
    ...addresses(root, [...catalogs, ...schemas.map(({ schema }) => schema)]),
  ];
  return new Set(named.flatMap((uri) => pathOf(uri) ?? []).filter((path) => !passesThrough(path, projectRoot)));
}
