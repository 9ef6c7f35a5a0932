import { isObject, type Path } from "@schemafit/syntax";
import { rename, respell, type SchemaEdit } from "./change.ts";
import type { Subschema } from "./subschema.ts";

export const PATTERN_KEYWORDS = ["pattern", "patternProperties"];

export interface WrittenPattern {
  readonly source: string;
  /** For a report. */
  readonly place: { readonly at: Path; readonly isOfValue: boolean };
  changeTo(source: string): SchemaEdit[] | undefined;
}

/** A subschema's regular expressions: its `pattern`, and the keys of its `patternProperties`. */
export function* patternsOf({ raw: { pattern, patternProperties } }: Subschema): Generator<WrittenPattern> {
  if (typeof pattern === "string") {
    const at = ["pattern"];
    yield { source: pattern, place: { at, isOfValue: true }, changeTo: (meant) => [respell(at, meant)] };
  }
  if (!isObject(patternProperties)) return;
  for (const source of Object.keys(patternProperties)) {
    const at = ["patternProperties", source];
    const changeTo = (meant: string): SchemaEdit[] | undefined =>
      Object.hasOwn(patternProperties, meant) ? undefined : [rename(at, meant)];
    yield { source, place: { at, isOfValue: false }, changeTo };
  }
}
