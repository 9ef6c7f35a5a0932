import { dirname, join, resolve } from "node:path";
import { CONFIG_NAME, findUp, isInside, LOCK_NAME, pathOf } from "@schemafit/workspace";

/** Where a document belongs. Documents with the same `key` share a project. */
export interface ProjectRoot {
  readonly key: string;
  /** The document's; made up for one that is not a file. */
  readonly path: string;
  readonly isFile: boolean;
  /** The folder of the nearest config or lock file, or else `folder`. */
  readonly root: string;
  /** The workspace folder that holds the document, or else the document's own. */
  readonly folder: string;
  readonly folderUri?: string;
}

/** The same for every spelling of a path: on Windows, editors send `c%3A` where Node says `C:`. */
export const pathKey = (path: string): string => (process.platform === "win32" ? path.toLowerCase() : path);

/** The folders and the name in an address of any scheme. */
function stepsOf(uri: string): string[] {
  const steps = uri.replace(/^[^:]*:(?:\/\/[^/]*)?|[?#].*/gs, "").split("/");
  const decoded = (step: string): string => {
    try {
      return decodeURIComponent(step);
    } catch {
      return step;
    }
  };
  return steps.flatMap((step) => decoded(step).split(/[/\\]/)).filter((step) => !/^\.{0,2}$/.test(step));
}

/** A path for a document that is no file. It keeps the folders, since globs and well-known names go by them. */
function madeUpPath(uri: string, folderUris: readonly string[], folders: readonly string[], cwd: string): string {
  const steps = stepsOf(uri);
  // An old version or a preview of a file in the workspace.
  const onDisk = resolve("/", steps.join("/"));
  if (folders.some((folder) => isInside(folder, onDisk))) return onDisk;
  const holder = folderUris.find((folderUri) => uri.startsWith(folderUri.replace(/\/?$/, "/")));
  const below = steps.slice(holder ? stepsOf(holder).length : 0);
  return join(folders[0] ?? cwd, ...(below.length > 0 ? below : ["untitled"]));
}

export function projectRootOf(uri: string, folderUris: readonly string[], cwd: string): ProjectRoot {
  const folders = folderUris.flatMap((folderUri) => {
    const folder = pathOf(folderUri);
    return folder ? [{ folderUri, folder: folder.replace(/(?<=[^:\\/])[\\/]$/, "") }] : [];
  });
  const file = pathOf(uri);
  const path =
    file ??
    madeUpPath(
      uri,
      folderUris,
      folders.map(({ folder }) => folder),
      cwd,
    );
  const holders = folders.filter(({ folder }) => isInside(folder, path));
  const innermost = holders.sort((a, b) => b.folder.length - a.folder.length)[0];
  const { folder = dirname(path), folderUri } = innermost ?? {};
  const marker = findUp(dirname(path), CONFIG_NAME) ?? findUp(dirname(path), LOCK_NAME);
  const key = pathKey(`${marker}\n${folder}`);
  return { key, path, isFile: file !== undefined, root: marker ? dirname(marker) : folder, folder, folderUri };
}
