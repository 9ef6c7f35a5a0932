import { resolve } from "node:path";
import { JobError, SYNTAXES } from "@schemafit/syntax";
import { type Project, relativePath } from "@schemafit/workspace";
import {
  compareNames,
  type FileBytes,
  type FindOptions,
  type FoundFile,
  findFiles,
  readFileBytes,
  type TextFile,
  toTextFile,
} from "@schemafit/workspace/files";
import type { Flags, FlagValues } from "./command.ts";
import { notice } from "./output.ts";

export const INPUT_FLAGS = {
  syntax: { value: "NAME", choices: SYNTAXES, help: "read the files as this, whatever their names" },
  "stdin-filename": { value: "PATH", help: "treat standard input (-) as the file at this path" },
  "max-file-size": { value: "SIZE", help: "refuse larger documents, after gzip too (default 256MB)" },
} as const satisfies Flags;

export type InputFlags = FlagValues<typeof INPUT_FLAGS>;

/** Plain data, so that it can cross threads. Standard input has the `path` that it pretends to have. */
export interface Input extends FoundFile {
  readonly isStdin?: true;
  /** Test data, which is counted but not read. */
  readonly isFixture?: true;
  /** Nobody pointed at it: it came with a search of the whole working directory, or from a hook. */
  readonly isSwept?: true;
  /** In bytes, from `--max-file-size`. */
  readonly maxSize?: number;
}

function parseSize(text: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit.toLowerCase()));
  if (bytes >= 1) return bytes;
  throw new JobError(`--max-file-size takes a size such as 400MB or 64KB, not "${text}"`);
}

/**
 * What the paths on a command line stand for, sorted; none means `.`, or standard input with `--stdin-filename`.
 * With a project, the files that its config ignores are left out and those that it lists are found.
 */
export async function findInputs(
  paths: readonly string[],
  flags: InputFlags,
  project?: Project,
  hooks?: Pick<FindOptions, "isPassedOver" | "onFolder" | "thorough">,
): Promise<Input[]> {
  const cwd = project?.settings.cwd ?? process.cwd();
  const stdinName = flags["stdin-filename"];
  const given = paths.length > 0 ? paths : [stdinName === undefined ? "." : "-"];
  if (stdinName !== undefined && !given.includes("-")) {
    throw new JobError("--stdin-filename names standard input, but - is not among the paths");
  }
  if (given.includes("")) throw new JobError("one of the paths is empty");
  for (const path of given) project?.pathGuard?.checkArgument(path);
  const maxSize = flags["max-file-size"] === undefined ? undefined : parseSize(flags["max-file-size"]);
  const inputs: Input[] = await findFiles(
    given.filter((path) => path !== "-"),
    {
      cwd,
      root: project?.projectRoot,
      isIgnored: project?.isIgnored.bind(project),
      isListed: project?.isListed.bind(project),
      onStrayLink: (file) => notice(`skipped ${file}, a link that leads out of the project; name it to have it read`),
      ...hooks,
    },
  );
  if (given.includes("-")) {
    const path = resolve(cwd, stdinName ?? "<stdin>");
    inputs.push({ path, file: relativePath(cwd, path), isStdin: true });
    inputs.sort((a, b) => compareNames(a.file, b.file));
  }
  return maxSize === undefined ? inputs : inputs.map((input) => ({ ...input, maxSize }));
}

/** For `findInputs`, in the commands that have to find what `check` does. */
export const thoroughly = (project: Project): Pick<FindOptions, "thorough"> => ({
  thorough: {
    namedByCatalogs: (paths) => project.namedByCatalogs(paths),
    onGitFailure: (reason) =>
      project.host.notice?.(`ignored files are left out even if Git tracks them: ${reason}`, "tracked"),
  },
});

/** Throws a `JobError` for an input that is missing, unreadable or too large. The bytes last until the next read. */
export function readInputBytes({ path, file, failure, isStdin, maxSize }: Input): FileBytes {
  if (failure) throw new JobError(failure.message, { rule: failure.rule });
  return readFileBytes(isStdin ? 0 : path, { name: file, maxSize });
}

/** Like `readInputBytes`, decoded. Mind the result's `problem`. */
export const readInput = (input: Input): TextFile => toTextFile(readInputBytes(input));
