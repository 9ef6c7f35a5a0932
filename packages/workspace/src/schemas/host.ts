import { pathToFileURL } from "node:url";
import type { Host, SchemaText, Trust } from "@schemafit/core/host";
import { JobError } from "@schemafit/core/job-error";
import { pathOf, withoutFragment, withoutSecrets } from "../address.ts";
import type { Config } from "../config/config.ts";
import { relativePath } from "../paths.ts";
import type { ProjectHooks, ProjectSettings } from "../project-types.ts";
import { readLocalText } from "./local-text.ts";
import { createMirrors } from "./mirrors.ts";
import { readOwnSchema } from "./own-schemas.ts";

/** All that the parts of a project share. */
export interface Context {
  readonly settings: ProjectSettings;
  readonly config: Config;
  readonly root: string;
  readonly hooks: ProjectHooks;
}

export function createHost({ settings, config, root, hooks }: Context): Required<Host> {
  const mirrorOf = createMirrors(config.mirrors ?? {}, root);

  function displayName(uri: string): string {
    const address = withoutFragment(uri);
    const path = pathOf(address);
    return path ? relativePath(settings.cwd, path) + uri.slice(address.length) : withoutSecrets(uri);
  }

  async function readFile(path: string, trust: Trust): Promise<SchemaText | undefined> {
    const shown = relativePath(settings.cwd, path);
    if (trust === "remote") throw new JobError(`a remote schema may not read the local file ${shown}`);
    const text =
      hooks.overlay?.(pathToFileURL(path).href) ??
      (trust === "user"
        ? readLocalText(path, shown)
        : await (await import("./untrusted-file.ts")).readUntrustedFile(path, shown, root));
    return text === undefined ? undefined : { text };
  }

  async function readSchema(uri: string, trust: Trust): Promise<SchemaText | undefined> {
    const path = pathOf(uri);
    if (path) return (await readFile(path, trust)) ?? readOwnSchema(uri);
    const mirrored = mirrorOf(uri);
    if (mirrored) return readFile(mirrored, "user");
    return readOwnSchema(uri);
  }

  return { readSchema, displayName };
}
