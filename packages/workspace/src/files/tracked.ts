import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { askGit } from "../git.ts";
import { repositoryOf } from "../project-root.ts";

/** The files that Git tracks although a pattern ignores them, and the folders on the way to them. */
function listIn(repository: string, onFailure: (reason: string) => void): Set<string> {
  const paths = new Set<string>();
  // Nothing has been added yet. In a linked work tree or a submodule, `.git` is a file.
  if (existsSync(`${join(repository, ".git")}/`) && !existsSync(join(repository, ".git", "index"))) return paths;
  try {
    const { output, complaint } = askGit(repository, ["ls-files", "--cached", "--ignored", "--exclude-standard", "-z"]);
    if (!output) onFailure(complaint);
    for (const name of output?.toString().split("\0") ?? []) {
      for (let path = resolve(repository, name); path.length > repository.length; path = dirname(path))
        paths.add(path.normalize());
    }
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    onFailure(error.message);
  }
  return paths;
}

/** Tests an ignored file or folder for being tracked, or holding what is. Asks Git once for each repository, when first needed. */
export function trackedThoughIgnored(onFailure: (reason: string) => void): (path: string) => boolean {
  const byFolder = new Map<string, ReadonlySet<string> | undefined>();
  function listFor(folder: string): ReadonlySet<string> | undefined {
    if (!byFolder.has(folder)) {
      const repository = repositoryOf(folder);
      byFolder.set(
        folder,
        repository === folder ? listIn(folder, onFailure) : repository === undefined ? undefined : listFor(repository),
      );
    }
    return byFolder.get(folder);
  }
  return (path) => listFor(dirname(path))?.has(path.normalize()) ?? false;
}
