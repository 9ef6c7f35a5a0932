import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode, type FormatOptions, JobError, WIDEST_INDENT } from "@schemafit/syntax";
import { sectionMatcher } from "./editorconfig-glob.ts";
import { codeOf, reasonOf } from "./files/failure.ts";
import { relativePath } from "./paths.ts";

interface Section {
  readonly folder: string;
  matches(path: string): boolean;
  readonly properties: Map<string, string>;
}

/** The sections in force in each folder, the outermost first. */
export type EditorConfigCache = Map<string, readonly Section[]>;

const LINE_ENDS = new Map([
  ["lf", "\n"],
  ["crlf", "\r\n"],
  ["cr", "\r"],
]);

/** What `.editorconfig` files say about the file at this absolute path; only the options that they set. */
export function editorConfigFor(path: string, cache: EditorConfigCache = new Map()): FormatOptions {
  const sections = sectionsIn(dirname(path), cache).filter((each) => each.matches(relativePath(each.folder, path)));
  const properties = new Map(sections.flatMap((section) => [...section.properties]));
  const size = Number(properties.get(properties.get("indent_size") === "tab" ? "tab_width" : "indent_size"));
  const spaces = Number.isInteger(size) && size > 0 && size <= WIDEST_INDENT ? size : undefined;
  const indent = properties.get("indent_style") === "tab" ? "tab" : spaces;
  const lineEnd = LINE_ENDS.get(properties.get("end_of_line") ?? "");
  return {
    ...(indent && { indent }),
    ...(lineEnd && { lineEnd }),
    ...(properties.get("insert_final_newline") === "false" && { finalNewline: false }),
  };
}

function sectionsIn(folder: string, cache: EditorConfigCache): readonly Section[] {
  const known = cache.get(folder);
  if (known) return known;
  const { isRoot, sections } = parse(read(join(folder, ".editorconfig")), folder);
  const all = isRoot || dirname(folder) === folder ? sections : [...sectionsIn(dirname(folder), cache), ...sections];
  cache.set(folder, all);
  return all;
}

function read(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(codeOf(error) ?? "")) return "";
    throw new JobError(`cannot read ${path}: ${reasonOf(error)}`, { rule: "load/unreadable" });
  }
}

function parse(text: string, folder: string): { isRoot: boolean; sections: Section[] } {
  const preamble = new Map<string, string>();
  const sections: Section[] = [];
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const glob = /^\[(.*)\]/.exec(line)?.[1];
    const [, key, value = ""] = /^(\w+)\s*=\s*([^\s#;]*)/.exec(line.toLowerCase()) ?? [];
    if (glob !== undefined) sections.push({ folder, matches: sectionMatcher(glob), properties: new Map() });
    else if (key) (sections.at(-1)?.properties ?? preamble).set(key, value);
  }
  return { isRoot: preamble.get("root") === "true", sections };
}
