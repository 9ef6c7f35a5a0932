import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host } from "@schemafit/core";
import { isRemote } from "@schemafit/core/schema";
import { decode, JobError } from "@schemafit/syntax";
import {
  addressOf,
  hasScheme,
  isInside,
  type Project,
  pathOf,
  relativePath,
  withoutFragment,
} from "@schemafit/workspace";
import { askGit, MAX_SCHEMA_BYTES, objectId, TOO_LARGE } from "@schemafit/workspace/files";

export interface InRevision {
  /** Empty for the staged version. */
  readonly ref: string;
  readonly path: string;
}

/** `REF:path`, unless that is an address, a drive or the name of a file. A ref may hold colons between braces. */
export function asRevision(written: string, cwd: string): InRevision | undefined {
  const isDrive = process.platform === "win32" && /^[a-z]:[\\/]/i.test(written);
  if (isDrive || hasScheme(written) || existsSync(resolve(cwd, withoutFragment(written)))) return undefined;
  const [, ref, path] = /^((?:[^:{]|\{[^}]*\})*):(.+)$/.exec(written) ?? [];
  return ref === undefined || path === undefined ? undefined : { ref, path };
}

/** A host whose files are those of a Git revision, and the schema's address for it. */
export function openRevision({ ref, path }: InRevision, project: Project): { host: Host; address: string } {
  const [base, { cwd }] = [project.host, project.settings];
  const toplevel = askGit(cwd, ["rev-parse", "--show-toplevel"])
    .output?.toString()
    .replace(/\r?\n$/, "");
  if (!toplevel) throw new JobError(`${ref}:${path} is no file, and this folder is in no Git repository`);
  const top = resolve(toplevel);
  const tree = ref && objectId(top, ref, "tree");
  if (tree === undefined) {
    throw new JobError(`Git knows no revision "${ref}"`, { help: "in a shallow CI checkout, fetch it first" });
  }

  function nameOf(uri: string): string | undefined {
    const file = pathOf(withoutFragment(uri));
    return file && isInside(top, file) ? relativePath(top, file) : undefined;
  }

  function contentOf(name: string | undefined): Uint8Array | undefined {
    if (name === undefined || /[\r\n]/.test(name)) return undefined;
    const { output } = askGit(top, ["cat-file", "--batch=%(objecttype)", "--follow-symlinks"], {
      input: `${tree}:${name}\n`,
      limit: { bytes: MAX_SCHEMA_BYTES, message: `cannot read ${ref}:${name}: ${TOO_LARGE}` },
    });
    return output?.subarray(0, "blob\n".length).toString() === "blob\n"
      ? output.subarray("blob\n".length, -1)
      : undefined;
  }

  const host: Host = {
    async readSchema(uri, trust) {
      // A mirror can make an address mean a file of this repository, which has its history like any other.
      const copy = isRemote(uri) ? await project.localPathOf(uri) : undefined;
      const name = copy ? nameOf(pathToFileURL(copy).href) : trust === "user" ? nameOf(uri) : undefined;
      const content = contentOf(name);
      if (!content) {
        // No revision has what Git ignores, such as a schema in node_modules.
        const isElsewhere = copy || name === undefined || askGit(top, ["check-ignore", "--quiet", "--", name]).output;
        return isElsewhere ? base.readSchema(uri, trust) : undefined;
      }
      const { text, problem } = decode(content);
      if (problem) throw new JobError(`cannot read ${ref}:${name}: ${problem.message}`, { rule: "load/unreadable" });
      return { text };
    },
    displayName(uri) {
      const name = nameOf(uri);
      return name === undefined ? (base.displayName?.(uri) ?? uri) : `${ref}:${name}`;
    },
  };
  // As in Git, the path starts at the top unless it begins with a dot; one that is not there may start here.
  const [fromTop, fromHere] = [addressOf(path, top), addressOf(path, realpathSync.native(cwd))];
  const startsHere = /^\.\.?[\\/]/.test(path) || (!contentOf(nameOf(fromTop)) && contentOf(nameOf(fromHere)));
  const address = startsHere ? fromHere : fromTop;
  if (!contentOf(nameOf(address))) throw new JobError(`there is no file ${path} in ${ref || "Git's index"}`);
  return { host, address };
}
