import { printable } from "@schemafit/syntax";
import { structuredPatch } from "diff";
import type { Paint } from "../colour.ts";

/** The search for the shortest patch is quadratic in the changed lines; past this many, lines are paired in order. */
const MAX_EDITS = 2000;
const NO_LINE_END = "\\ No newline at end of file";

interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
  readonly lines: readonly string[];
}

function singleHunk(before: string, after: string): Hunk {
  const [old, fresh] = [before.match(/[^\n]*\n|[^\n]+/g) ?? [], after.match(/[^\n]*\n|[^\n]+/g) ?? []];
  const lines: string[] = [];
  const add = (sign: string, line?: string): void => {
    if (line !== undefined)
      lines.push(...(line.endsWith("\n") ? [sign + line.slice(0, -1)] : [sign + line, NO_LINE_END]));
  };
  for (let at = 0; at < Math.max(old.length, fresh.length); at++) {
    if (old[at] === fresh[at]) add(" ", old[at]);
    else {
      add("-", old[at]);
      add("+", fresh[at]);
    }
  }
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: fresh.length, lines };
}

/** As Git writes names: in quotes when they hold a special character, and with a tab after when they hold a space. */
function header(name: string): string {
  if (!/["\\\p{Cc}]/u.test(name)) return name.includes(" ") ? `${name}\t` : name;
  const octal = (char: string): string =>
    Array.from(Buffer.from(char), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${name.replace(/["\\\p{Cc}]/gu, octal)}"`;
}

/** A unified diff that `git apply` and `patch -p1` take. */
export function patchOf(file: string, before: string, after: string): string {
  const shortest = structuredPatch("", "", before, after, "", "", { context: 3, maxEditLength: MAX_EDITS });
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const hunks = (shortest?.hunks ?? [singleHunk(before, after)]).map(
    (hunk) =>
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@\n${hunk.lines.join("\n")}\n`,
  );
  return `--- ${header(`a/${file}`)}\n+++ ${header(`b/${file}`)}\n${hunks.join("")}`;
}

/** For a terminal, where the patch is read and not applied: coloured, and with control characters spelt out. */
export function displayPatch(patch: string, paint: Paint): string {
  const styles: Readonly<Record<string, Paint["bold"]>> = { "+": paint.green, "-": paint.red, "@": paint.cyan };
  return patch
    .split(/\r?\n/)
    .map((line, index) => {
      const text = line.split("\t").map(printable).join("\t");
      return index < 2 ? paint.bold(text) : (styles[line.charAt(0)]?.(text) ?? text);
    })
    .join("\n");
}
