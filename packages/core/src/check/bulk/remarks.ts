import { toPointer } from "@schemafit/syntax";
import type { Advice } from "../../advise/advise.ts";
import type { Verdict } from "../../advise/verdict.ts";
import { Judge } from "../../explain/diagnose/judge.ts";
import { ruleOf } from "../../explain/findings.ts";
import { settingFor } from "../../explain/wording/secrets.ts";
import { wordsFor } from "../../explain/wording/wording.ts";
import { needsMessage, type Remark } from "../../model/repeat-key.ts";
import type { Schema } from "../../schema/schema.ts";

function ruleOfAdvice({ kind }: Advice, strict: boolean): string {
  const rules: Record<Advice["kind"], string> = {
    deprecated: "schema/deprecated",
    undeclared: strict ? "schema/strict" : "data/near-miss-key",
  };
  return rules[kind];
}

/** What `explainVerdict` would report on a JSON text, without the tree, the places and the fixes. May throw `Pending`. */
export function remarksOn({ rejected, advice, run }: Verdict, schema: Schema, strict: boolean): Remark[] | undefined {
  const mistakes = rejected === undefined ? [] : new Judge(run).mistakes([schema.root], rejected);
  if (rejected !== undefined && mistakes.length === 0) return undefined;
  const remarks = mistakes.map((mistake): Remark => {
    const rule = ruleOf(mistake);
    const message = needsMessage(rule) ? wordsFor(mistake, settingFor(schema.root)).message : undefined;
    return { rule, path: mistake.path, message };
  });
  for (const each of advice) remarks.push({ rule: ruleOfAdvice(each, strict), path: each.path });
  if (remarks.length < 2) return remarks;
  // Two problems at one place may be reported as one; missing keys never are.
  const places = remarks.map(
    ({ path, message }, at) => toPointer(path) + (mistakes[at]?.kind === "missing" ? ` ${message}` : ""),
  );
  return new Set(places).size === places.length ? remarks : undefined;
}
