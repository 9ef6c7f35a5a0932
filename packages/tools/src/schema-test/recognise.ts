import { dialectAt } from "@schemafit/core/schema";
import { isObject, own, type Value } from "@schemafit/syntax";

export type TestFileKind = "own" | "suite" | "schema";

/** What a document is meant to be. The signs are loose, so that a test file with a mistake is refused, not passed over. */
export function kindOf(value: Value | undefined, file: string): TestFileKind | undefined {
  if (Array.isArray(value))
    return value.some((group) => own(group, "schema") !== undefined && own(group, "tests")) ? "suite" : undefined;
  if (!isObject(value)) return undefined;
  if (dialectAt(value.$schema)) return "schema";
  if (typeof value.$schema === "string" && /schemafit.*\/test\.schema\.json$/.test(value.$schema)) return "own";
  const hasExamples = Array.isArray(value.valid) || Array.isArray(value.invalid);
  const signs = [hasExamples, value.schema !== undefined, value.version === 1 && /\.test\.\w+$/.test(file)];
  return signs.filter(Boolean).length >= 2 ? "own" : undefined;
}
