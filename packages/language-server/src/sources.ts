import { type Assignment, type Checker, type FileResult, namedSchemas, type Source } from "@schemafit/core";
import type { Parsed } from "@schemafit/syntax";
import type { Role } from "./editor-schemas.ts";

/** A document with one of the schemas that apply to it. */
interface Reading {
  readonly source: Source;
  readonly isOptional?: boolean;
}

/** The main one first. There are several only when the editor's settings add schemas to the catalog's. */
export function sourcesFor(
  own: Source,
  parsed: Parsed,
  given: (role: Role) => readonly Assignment[],
): readonly [Reading, ...Reading[]] {
  const named = { ...own, assigned: [...given("first"), ...(own.assigned ?? [])] };
  const [fallback, additional, optional] = [given("fallback"), given("additional"), given("optional")];
  const isUnnamed = (source: Source): boolean => namedSchemas(source, parsed).every((choice) => !choice);
  if (fallback.length + additional.length + optional.length === 0 || !isUnnamed({ ...named, assigned: [] }))
    return [{ source: named }];
  const withLast = (assignment: Assignment): Source => ({ ...named, assigned: [...named.assigned, assignment] });
  if (fallback[0]) return [{ source: withLast(fallback[0]) }];
  if (!isUnnamed(named)) return [{ source: named }];
  const [first = { source: named }, ...others] = [...additional.map(withLast), named].map((source) => ({ source }));
  return [first, ...others, ...optional.map((each) => ({ source: withLast(each), isOptional: true }))];
}

/** What all the schemas have against a text, with each complaint once. */
export async function checkAgainstAll(
  checker: Checker,
  readings: readonly [Reading, ...Reading[]],
  parsed: Parsed,
): Promise<FileResult> {
  if (readings.length === 1) return checker.check(readings[0].source, parsed);
  const all = await Promise.all(readings.map(({ source }) => checker.check(source, parsed)));
  const results = all.filter((result, index) => !(readings[index]?.isOptional && result.status === "failed"));
  const judged = results.filter(({ schema }) => schema !== undefined);
  const [main = await checker.check(readings[0].source, parsed)] = [...judged, ...results];
  if (judged.length < 2) return main;
  const seen = new Set<string>();
  const diagnostics = judged.flatMap((result) => {
    // Two versions of one schema word the same complaint differently.
    const keyed = result.diagnostics.map(
      (each) =>
        [
          `${each.uri} ${each.line}:${each.column} ${each.rule} ${/required/.test(each.rule) ? each.message : ""}`,
          each,
        ] as const,
    );
    const fresh = keyed.filter(([key]) => !seen.has(key)).map(([, each]) => each);
    for (const [key] of keyed) seen.add(key);
    return fresh;
  });
  return { ...main, status: judged.find(({ status }) => status !== "valid")?.status ?? "valid", diagnostics };
}
