import { isObject, type Value } from "@schemafit/syntax";
import { certain, declaredKeys, expand, tagValues } from "../../evaluate/applicable.ts";
import type { Evaluation } from "../../evaluate/evaluation.ts";
import type { Ambiguous, Mistake } from "../mistake.ts";

const TAGS_TRIED = 20;

/** An object that fits several branches of a `oneOf` has often just left out the tag that tells them apart. */
export function explainAmbiguity(mistake: Ambiguous, value: Value, run: Evaluation): Mistake {
  if (!isObject(value)) return mistake;
  const { branches, ...base } = mistake;
  const tags = branches.flatMap((branch) =>
    [...declaredKeys(expand([branch], certain))]
      .filter((key) => !Object.hasOwn(value, key))
      .flatMap((key) =>
        tagValues(branch, key)
          .slice(0, 1)
          .map((tag) => ({ key, tag })),
      ),
  );
  const decisive = tags.slice(0, TAGS_TRIED).find(({ key, tag }) => {
    const tagged = { ...value, [key]: tag };
    return branches.filter((branch) => run.accepts(branch, tagged)).length === 1;
  });
  return decisive ? { ...base, kind: "missing", options: [[decisive.key]] } : mistake;
}
