import { relative, sep } from "node:path";

export const slashed = (path: string): string => (sep === "/" ? path : path.replaceAll(sep, "/"));

export const withSeparator = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);

/** Whether `path` is `folder` or lies below it; both are absolute and normalised. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(withSeparator(folder));

/** An absolute path as reports show it: relative to `cwd`, with `/`. */
export function shownPath(cwd: string, path: string): string {
  const prefix = withSeparator(cwd);
  return slashed(path.startsWith(prefix) ? path.slice(prefix.length) : relative(cwd, path)) || ".";
}

/** The order of reports: by code unit, so that it is the same in every locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
