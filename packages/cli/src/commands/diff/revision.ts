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

interface OpenRevision {
  /** Its files are those of the revision. */
  readonly host: Host;
  readonly address: string;
  /** The path is a folder. */
  readonly isTree: boolean;
}

const MAY_HOLD_A_SCHEMA = /\.(?:json[c5]?|ya?ml|toml|(?:json)?schema)$/i;

export function openRevision({ ref, path }: InRevision, project: Project): OpenRevision {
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

  /** The files at any depth below a folder, or the file itself, named from the top. */
  function filesAt(name: string | undefined): string[] {
    if (name === undefined) return [];
    const list = tree ? ["ls-tree", "-r", "--name-only", "-z", tree] : ["ls-files", "-z"];
    const { output } = askGit(top, ["--literal-pathspecs", ...list, "--", name || "."]);
    return (output?.toString() ?? "").split("\0").filter(Boolean);
  }

  const isIgnored = (name: string): boolean =>
    askGit(top, ["check-ignore", "--quiet", "--", name]).output !== undefined;

  const host: Host = {
    async listFiles(uri, trust, deep) {
      const name = trust === "user" ? nameOf(uri) : undefined;
      const files = filesAt(name);
      if (name === undefined || (files.length === 0 && isIgnored(name))) return base.listFiles?.(uri, trust, deep);
      const isListed = (file: string): boolean => {
        const below = file.slice(name === "" ? 0 : name.length + 1);
        return MAY_HOLD_A_SCHEMA.test(below) && !(deep ? /(?:^|\/)node_modules\// : /\//).test(below);
      };
      return files
        .filter((file) => file === name || isListed(file))
        .map((file) => pathToFileURL(resolve(top, file)).href);
    },
    async readSchema(uri, trust) {
      // A mirror can make an address mean a file of this repository, which has its history like any other.
      const copy = isRemote(uri) ? await project.localPathOf(uri) : undefined;
      const name = copy ? nameOf(pathToFileURL(copy).href) : trust === "user" ? nameOf(uri) : undefined;
      const content = contentOf(name);
      if (!content) {
        // No revision has what Git ignores, such as a schema in node_modules.
        const isElsewhere = copy || name === undefined || isIgnored(name);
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
  const exists = (uri: string): boolean => contentOf(nameOf(uri)) !== undefined || filesAt(nameOf(uri)).length > 0;
  // As in Git, the path starts at the top unless it begins with a dot; one that is not there may start here.
  const [fromTop, fromHere] = [addressOf(path, top), addressOf(path, realpathSync.native(cwd))];
  const startsHere = /^\.\.?(?:[\\/]|$)/.test(path) || (!exists(fromTop) && exists(fromHere));
  const address = startsHere ? fromHere : fromTop;
  const name = nameOf(address);
  if (contentOf(name)) return { host, address, isTree: false };
  if (filesAt(name).some((file) => file !== name)) return { host, address, isTree: true };
  throw new JobError(`there is no file ${path} in ${ref || "Git's index"}`);
}
