import { isAbsolute, relative, sep, win32 } from "node:path";

/** `path` as seen from `folder`, with `/`. Both are absolute and normalised. */
export function relativePath(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const steps = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === "/" ? steps : steps.replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  const steps = relativePath(folder, path);
  return steps !== ".." && !steps.startsWith("../") && !isAbsolute(steps);
}

/** Inside the project, and outside `.git`, which holds credentials and hooks. */
export const isProjectFile = (projectRoot: string, path: string): boolean =>
  isInside(projectRoot, path) && !/(^|\/)\.git(\/|$)/i.test(relativePath(projectRoot, path));

/**
 * The network share or device that an absolute path names, unless the project is on it too. Even to ask whether such
 * a path exists makes Windows connect to the server and offer it the user's login.
 */
export function foreignShareOf(path: string, projectRoot: string, platform = process.platform): string | undefined {
  if (platform !== "win32" || !/^[\\/]{2}/.test(path)) return undefined;
  const shareOf = (each: string): string => win32.normalize(each).split("\\", 4).join("\\");
  return shareOf(path).toLowerCase() === shareOf(projectRoot).toLowerCase() ? undefined : shareOf(path);
}
