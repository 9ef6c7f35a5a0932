import { lstatSync } from "node:fs";
import { JobError, syntaxOfName } from "@schemafit/syntax";
import type { Target } from "@schemafit/syntax/print";
import { writeAtomically } from "@schemafit/workspace/files";
import type { Input } from "../../inputs.ts";

/** The name of the converted file. An ending that names no syntax is part of the name, and stays. */
export function renamed(name: string, target: Target): string {
  return `${syntaxOfName(name) ? name.replace(/(?<=[^\\/])\.[^.\\/]+(?:\.gz)?$/i, "") : name}.${target}`;
}

/** Writes the converted text beside the input, never over another file, and gives the new file's name. */
export function saveBeside({ path, file }: Input, text: string, target: Target): string {
  const [newPath, name] = [renamed(path, target), renamed(file, target)];
  function requireAbsent(): void {
    if (!lstatSync(newPath, { throwIfNoEntry: false })) return;
    throw new JobError(`${name} already exists`, {
      rule: "load/unwritable",
      help: "remove it first, or redirect the output",
    });
  }
  requireAbsent();
  writeAtomically(newPath, text, { name, beforeReplacing: requireAbsent });
  return name;
}
