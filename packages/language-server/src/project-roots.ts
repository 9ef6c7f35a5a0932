import { dirname, join, posix } from "node:path";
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

function nameOf(uri: string): string {
  const name = posix.basename(uri.replace(/^[^:]*:|[?#].*/gs, "")) || "untitled";
  return name.replaceAll("%20", " ");
}

export function projectRootOf(uri: string, folderUris: readonly string[], cwd: string): ProjectRoot {
  const folders = folderUris.flatMap((folderUri) => {
    const folder = pathOf(folderUri);
    return folder ? [{ folderUri, folder: folder.replace(/(?<=[^:\\/])[\\/]$/, "") }] : [];
  });
  const file = pathOf(uri);
  const path = file ?? join(folders[0]?.folder ?? cwd, nameOf(uri));
  const holders = folders.filter(({ folder }) => isInside(folder, path));
  const innermost = holders.sort((a, b) => b.folder.length - a.folder.length)[0];
  const { folder = dirname(path), folderUri } = innermost ?? {};
  const marker = findUp(dirname(path), CONFIG_NAME) ?? findUp(dirname(path), LOCK_NAME);
  const key = pathKey(`${marker}\n${folder}`);
  return { key, path, isFile: file !== undefined, root: marker ? dirname(marker) : folder, folder, folderUri };
}
