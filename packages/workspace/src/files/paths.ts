import { sep } from "node:path";

export const slashed = (path: string): string => (sep === "/" ? path : path.replaceAll(sep, "/"));

export const withSeparator = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);

/** The order of reports: by code unit, so that it is the same in every locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
