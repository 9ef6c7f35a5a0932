import { dirname } from "node:path";
import { relativePath } from "../paths.ts";
import { repositoryOf } from "../project-root.ts";

/**
 * A file's path without the folders above the project's root, so that no verdict depends on where the project was
 * cloned. A file outside the project is seen from the root of its own repository, if it has one.
 */
export function pathInProject(projectRoot: string, path: string): string {
  const steps = relativePath(projectRoot, path);
  // On Windows, the way to another drive is an absolute path.
  if (!/^(\.\.\/|[a-z]:\/)/i.test(steps)) return steps;
  const repository = repositoryOf(dirname(path));
  return repository ? relativePath(repository, path) : steps.replace(/^(\.\.\/)+/, "");
}
