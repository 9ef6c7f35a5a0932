import { Judge, type Mistake, ruleOf, schemaLocationOf, settingFor, wordsFor } from "@schemafit/core/explain";
import { Evaluation, type SchemaNode } from "@schemafit/core/schema";
import { stringify, toPointer, type Value } from "@schemafit/syntax";
import type { ErrorParams, ValidationError, ValidationResult } from "./types.ts";

/** A copy, with exact numbers as plain ones. */
const plain = (value: Value | undefined): unknown => (value === undefined ? undefined : JSON.parse(stringify(value)));

function paramsOf(mistake: Mistake): ErrorParams {
  switch (mistake.kind) {
    case "value": {
      const expected = mistake.wants.map(({ schema, keyword }) => ({ keyword, value: plain(schema.get(keyword)) }));
      return { kind: "value", expected, ...(mistake.repair && { suggestion: plain(mistake.repair.value) }) };
    }
    case "missing":
      return { kind: "missing", keys: mistake.options };
    case "key": {
      const { path, known, meant, clashesWith } = mistake;
      return {
        kind: "unwanted",
        key: path.at(-1) ?? "",
        ...(known && { allowed: known }),
        ...(meant !== undefined && { suggestion: meant }),
        ...(clashesWith && { clashesWith }),
      };
    }
    case "repeated":
      return { kind: "repeated", first: mistake.first };
    case "match-count":
      return { kind: "matches", count: mistake.count };
    case "ambiguous":
      return { kind: "matches", count: mistake.branches.length };
    case "no-branch":
      return { kind: "matches", count: 0 };
  }
}

/** The evaluator's verdict, with one error for each mistake. */
export function judge(root: SchemaNode, value: Value): ValidationResult {
  const run = new Evaluation();
  if (run.accepts(root, value)) return { valid: true, errors: [] };
  const setting = settingFor(root);
  const errors = new Judge(run).mistakes([root], value).map((mistake): ValidationError => {
    const { message, help } = wordsFor(mistake, setting);
    const { path } = mistake;
    const place = { pointer: toPointer(path), path, schemaLocation: schemaLocationOf(mistake) };
    return { rule: ruleOf(mistake), message, ...place, ...(help && { help }), params: paramsOf(mistake) };
  });
  return { valid: false, errors };
}
