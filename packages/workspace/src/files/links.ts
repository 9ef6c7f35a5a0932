import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isInside, isProjectFile } from "../paths.ts";
import { codeOf } from "./failure.ts";

/** Where the symbolic links lead, also when nothing is there yet. */
export function targetOf(path: string): string {
  // Unlike `existsSync`, this throws for links that form a loop.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) {
    return dirname(path) === path ? path : join(targetOf(dirname(path)), basename(path));
  }
  return targetOf(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

/** The path as it reads from the project's real root, should it reach the project by way of a link. */
function respelt(path: string, realRoot: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  const parent = respelt(folder, realRoot);
  return isInside(realRoot, parent) ? join(parent, basename(path)) : targetOf(path);
}

/** A path that cannot be resolved cannot be opened either, and that attempt says why. */
function unlessUnresolvable(test: () => boolean, otherwise: boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return otherwise;
  }
}

/** Whether the project's content has a say in what an absolute path is. */
export function passesThrough(path: string, projectRoot: string): boolean {
  return unlessUnresolvable(() => {
    const realRoot = fs.realpathSync.native(projectRoot);
    return isProjectFile(realRoot, respelt(path, realRoot));
  }, true);
}

/** Whether a symbolic link in the project takes an absolute path out of it, or into `.git`. */
export const leadsOut = (path: string, projectRoot: string): boolean =>
  passesThrough(path, projectRoot) &&
  unlessUnresolvable(() => !isProjectFile(fs.realpathSync.native(projectRoot), targetOf(path)), false);
