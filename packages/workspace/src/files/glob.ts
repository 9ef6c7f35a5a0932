import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import picomatch from "picomatch";
import { ignoresCase } from "./letter-case.ts";
import { slashed, withSeparator } from "./paths.ts";

export interface Glob {
  /** The deepest folder that the pattern names outright. */
  readonly base: string;
  mayLeadToMatch(folder: string): boolean;
  /** Whether the pattern picks the file by its name, as `*.conf` does and `config/*` does not. */
  names(file: string): boolean;
  /** Whether the pattern matches the file or a folder that holds it. */
  covers(file: string): boolean;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function compileGlob(pattern: string, cwd: string, nocase = ignoresCase(cwd)): Glob {
  const steps = slashed(pattern).replace(/\/+$/, "").split("/");
  const folderOf = (count: number): string => resolve(cwd, count ? `${steps.slice(0, count).join("/")}/` : ".");
  // By looking, not by syntax: in `app/[id]/*.json`, a folder `[id]` that exists is no character class.
  let literal = 0;
  while (literal < steps.length - 1 && isFolder(folderOf(literal + 1))) literal++;
  const base = folderOf(literal);
  const rest = steps.slice(literal);
  const compile = (parts: string[]): ((path: string) => boolean) => {
    const test = picomatch(parts.join("/"), { dot: true, nonegate: true, posix: true, nocase });
    return (path) => test(slashed(path.slice(withSeparator(base).length)));
  };
  const matches = compile(rest);
  const covers = (path: string): boolean => path.length > base.length && (matches(path) || covers(dirname(path)));
  // Braces may hold slashes, and then the steps cannot be matched one by one.
  const leads = /\{[^}]*\/|\([^)]*\//.test(rest.join("/")) ? [] : rest.map((_, at) => compile(rest.slice(0, at + 1)));
  const picksByName = !/^\*+$/.test(rest.at(-1) ?? "");
  return {
    base,
    mayLeadToMatch: (folder) => leads.length === 0 || leads.some((lead) => lead(folder)) || covers(folder),
    names: (file) => picksByName && matches(file),
    covers,
  };
}
