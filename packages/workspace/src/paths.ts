import { isAbsolute, relative, sep } from "node:path";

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
