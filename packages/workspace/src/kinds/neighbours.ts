import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { NeighbourFile, Neighbours } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { pathOf } from "../address.ts";
import type { Catalogs } from "../catalog/catalogs.ts";
import type { Context } from "../context.ts";
import { leadsOut, passesThrough } from "../files/links.ts";
import { isFile, readLocalText } from "../files/local-text.ts";
import type { Found } from "./search.ts";

export interface ProjectNeighbours extends Neighbours {
  /** Drops all that has been read, for when files have changed. */
  forget(): void;
}

/** The check of the file itself reports why it cannot be read. */
function readQuietly(path: string, { overlay }: Context): NeighbourFile | undefined {
  const uri = pathToFileURL(path).href;
  try {
    const text = overlay?.(uri) ?? readLocalText(path, path);
    return text === undefined ? undefined : { uri, text };
  } catch (error) {
    if (error instanceof JobError) return undefined;
    throw error;
  }
}

export function createNeighbours(context: Context, catalogs: () => Promise<Catalogs>): ProjectNeighbours {
  const files = new Map<string, NeighbourFile | undefined>();
  let found: Promise<Found> | undefined;

  function read(uri: string): NeighbourFile | undefined {
    const path = pathOf(uri);
    if (!path || !isFile(path)) return undefined;
    // A link that came with a checkout must not lead out of it. A file that was named from outside has its own folder.
    const { projectRoot, settings } = context;
    const isOutside = leadsOut(path, projectRoot) || (settings.untrusted && !passesThrough(path, projectRoot));
    return isOutside ? undefined : readQuietly(path, context);
  }

  function search(): Promise<Found> {
    // Not through `overlay`: an editor reloads the project at each keystroke in a file that was read through it.
    found ??= import("./search.ts").then((module) =>
      module.searchProject(context, (path) => readQuietly(path, { ...context, overlay: undefined })),
    );
    return found;
  }

  return {
    read(uri) {
      if (!files.has(uri)) files.set(uri, read(uri));
      return files.get(uri);
    },
    definitions: async () => (await search()).definitions(),
    kustomizations: async () => (await search()).kustomizations(),
    catalogSchema: async (path) => (await (await catalogs()).candidatesFor(join(context.projectRoot, path)))[0],
    forget() {
      files.clear();
      found = undefined;
    },
  };
}
