import { own, type Value } from "./value.ts";

/** The steps from a document's root to a value: keys, and indexes into lists. */
export type Path = readonly (string | number)[];

export function escapeStep(step: string | number): string {
  const text = String(step);
  return /[~/]/.test(text) ? text.replaceAll("~", "~0").replaceAll("/", "~1") : text;
}

export function toPointer(path: Path): string {
  return path.map((step) => `/${escapeStep(step)}`).join("");
}

export function parsePointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function valueAt(root: Value, path: Path): Value | undefined {
  return path.reduce<Value | undefined>(own, root);
}
