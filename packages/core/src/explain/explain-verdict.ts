import { type Document, type Finding, type Parsed, toPointer } from "@schemafit/syntax";
import type { Verdict } from "../advise/verdict.ts";
import type { Schema } from "../schema/schema.ts";
import { adviceFinding } from "./advice-findings.ts";
import { Judge } from "./diagnose/judge.ts";
import { findingsFor } from "./findings.ts";
import { settingFor } from "./wording/secrets.ts";

/** The findings for a document that a schema rejects or has advice on. May throw `Pending`. */
export function explainVerdict(
  verdict: Verdict,
  schema: Schema,
  parsed: Parsed,
  document: Document,
  strict: boolean,
): Finding[] {
  const { rejected, advice, run } = verdict;
  const mistakes = rejected === undefined ? [] : new Judge(run).mistakes([schema.root], rejected);
  // Status 2 rather than a silent pass.
  if (rejected !== undefined && mistakes.length === 0) throw new Error("an invalid document has no explanation");
  const unwanted = new Set(mistakes.flatMap(({ kind, path }) => (kind === "key" ? toPointer(path) : [])));
  const advised = advice
    .filter(({ path }) => !unwanted.has(toPointer(path)))
    .map((each): Finding => {
      const finding = adviceFinding(each, parsed, document, strict);
      // Only a suspicion so far: the search for slips words it if moving the key works, and drops it if not.
      const isMisplaced = !strict && each.kind === "undeclared" && each.meant === undefined;
      return isMisplaced ? { ...finding, rule: "data/misplaced-key" } : finding;
    });
  const findings = findingsFor(mistakes, parsed, document, settingFor(schema.root)).concat(advised);
  // Content that several aliases share is still one mistake, written once.
  const byPlace = new Map<string, Finding>();
  for (const finding of findings) {
    const { range, rule, help, path = [] } = finding;
    const place = `${range.start} ${rule} ${finding.message.replace(/^\S+/, "")} ${help} ${typeof path.at(-1)}`;
    if (!byPlace.has(place)) byPlace.set(place, finding);
  }
  return [...byPlace.values()];
}
