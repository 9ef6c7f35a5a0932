import { posix } from "node:path";
import { compareNames } from "../files/paths.ts";
import type { Survey } from "./pairing.ts";

export interface Entry {
  readonly files: readonly string[];
  readonly schema: string;
}

const quoted = (text: string): string => JSON.stringify(text);
const folderGlob = (file: string): string => posix.join(posix.dirname(file), `*${posix.extname(file)}`);

/** One entry for each schema. Where several files of a kind fill a folder, a glob stands for them and for later ones. */
export function entriesFor({ paired }: Survey, allFiles: readonly string[]): Entry[] {
  const neighbours = new Map<string, (string | undefined)[]>();
  for (const file of allFiles) {
    if (!neighbours.get(folderGlob(file))?.push(paired.get(file))) neighbours.set(folderGlob(file), [paired.get(file)]);
  }
  const uniform = new Set(
    [...neighbours]
      .filter(([glob, schemas]) => /\/\*\./.test(glob) && schemas.length > 1 && new Set(schemas).size === 1)
      .map(([glob]) => glob),
  );
  const bySchema = new Map<string, Set<string>>();
  for (const [file, schema] of [...paired].sort(([a], [b]) => compareNames(a, b))) {
    const glob = uniform.has(folderGlob(file)) ? folderGlob(file) : file;
    bySchema.set(schema, (bySchema.get(schema) ?? new Set<string>()).add(glob.replace(/^!/, "./!")));
  }
  return Array.from(bySchema, ([schema, globs]) => ({ files: [...globs], schema }));
}

function entryText({ files, schema }: Entry): string {
  const short = `    { "files": [${files.map(quoted).join(", ")}], "schema": ${quoted(schema)} }`;
  if (short.length < 120) return short;
  const list = files.map((file) => `        ${quoted(file)}`).join(",\n");
  return `    {\n      "files": [\n${list}\n      ],\n      "schema": ${quoted(schema)}\n    }`;
}

/** Plain JSON, so that other tools can read it too. `others` are more keys of the config; undefined ones are left out. */
export function configText(entries: readonly Entry[], others: Readonly<Record<string, unknown>>): string {
  const schemas = entries.length === 0 ? "[]" : `[\n${entries.map(entryText).join(",\n")}\n  ]`;
  const lines = Object.entries(others)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${quoted(key)}: ${JSON.stringify(value)}`);
  return `{\n${[`  "schemas": ${schemas}`, ...lines].join(",\n")}\n}\n`;
}
