import type { Document, Finding, Parsed, Value } from "@schemafit/syntax";
import { type AdviceWanted, advise } from "../advise/advise.ts";
import type { Verdict } from "../advise/verdict.ts";
import { fastPathOf, noteVolume } from "../compile/fast-path.ts";
import { Evaluation } from "../evaluate/evaluation.ts";
import { levelOf } from "../model/levels.ts";
import type { CheckOptions } from "../model/options.ts";
import { settled } from "../schema/pending.ts";
import type { Schema } from "../schema/schema.ts";
import { withoutSchemaKey } from "./schema-key.ts";

const wantedByOptions = new WeakMap<CheckOptions, AdviceWanted>();
/** A schema's unknown and outdated keywords are the business of the `lint/…` rules. */
const FOR_SCHEMAS: AdviceWanted = { deprecated: false, nearMiss: false, strict: false };

export function adviceWanted(options: CheckOptions, isSchema: boolean): AdviceWanted {
  let wanted = isSchema ? FOR_SCHEMAS : wantedByOptions.get(options);
  if (!wanted) {
    const isOn = (rule: string): boolean => levelOf(options.rules, rule, "warning") !== "off";
    const strict = options.strict === true && isOn("schema/strict");
    wanted = { deprecated: isOn("schema/deprecated"), nearMiss: isOn("data/near-miss-key"), strict };
    wantedByOptions.set(options, wanted);
  }
  return wanted;
}

/** The part that needs neither the tree nor any wording. May throw `Pending`. */
export function verdictOn(
  value: Value,
  schema: Schema,
  options: CheckOptions,
  isSchema: boolean,
  misplaced = false,
): Verdict {
  const run = new Evaluation();
  const fast = fastPathOf(schema);
  const judged = fast?.accepts(value) || run.accepts(schema.root, value) ? undefined : withoutSchemaKey(schema, value);
  const isValid = judged === undefined || (judged !== value && run.accepts(schema.root, judged));
  const usual = adviceWanted(options, isSchema);
  const wanted = misplaced ? { ...usual, misplaced } : usual;
  const isWanted =
    wanted.strict || ((wanted.deprecated || wanted.nearMiss || misplaced) && (fast?.mayHaveAdvice(value) ?? true));
  return { rejected: isValid ? undefined : judged, advice: isWanted ? advise(schema, value, wanted, run) : [], run };
}

/** What a schema has against one document. Rejects with a `JobError` when the schema turns out to be broken. */
export async function validateDocument(
  parsed: Parsed,
  document: Document,
  schema: Schema,
  options: CheckOptions,
  isSchema: boolean,
): Promise<Finding[]> {
  const compiling = noteVolume(schema, document.end - document.start, options.tier);
  if (compiling) await compiling;
  // Records are written by programs, which misplace no brace.
  const misplaced =
    !isSchema && parsed.syntax !== "jsonl" && levelOf(options.rules, "data/misplaced-key", "warning") !== "off";
  const verdict = await settled(() => verdictOn(document.value, schema, options, isSchema, misplaced));
  if (verdict.rejected === undefined && verdict.advice.length === 0) return [];
  const { explainVerdict } = await import("../explain/explain-verdict.ts");
  return settled(() => explainVerdict(verdict, schema, parsed, document, options.strict === true));
}
