import type { Path } from "@schemafit/syntax";

/** The words, in small letters, of the nearest key above a value: `goVersion` gives `go` and `version`. */
export function wordsOfKey(path: Path): string[] {
  const key = String(path.findLast((step) => typeof step === "string") ?? "");
  return key.split(/[^A-Za-z\d]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
}
