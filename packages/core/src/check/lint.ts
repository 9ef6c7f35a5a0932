import type { Finding } from "@schemafit/syntax";
import { dataPass } from "../lint/data/data-pass.ts";
import type { LintInput } from "../lint/lint-input.ts";
import { levelOf } from "../model/levels.ts";
import type { RuleLevels } from "../model/options.ts";

/** Told without loading the rules. */
export const mayWantSchemaRules = (levels: RuleLevels = {}): boolean =>
  levelOf(levels, "lint/", "warning") !== "off" ||
  Object.entries(levels).some(([rule, level]) => rule.startsWith("lint/") && level !== "off");

/** What validation has reported on a text, together with what the rules find: one finding for each mistake. */
export async function lintDocuments(input: LintInput): Promise<Finding[]> {
  const { parsed, documents, options } = input;
  const found: (readonly Finding[])[] = [];
  for (const checked of documents) {
    const isLinted = checked.isSchema && mayWantSchemaRules(options.rules);
    if (isLinted) found.push(await (await import("../lint/schema/lint-schema.ts")).lintSchema(input, checked));
    else if (checked.reported.length > 0) found.push(checked.reported);
  }
  const findings = found.flat();
  const advice = await dataPass(parsed, documents, options.rules);
  if (advice.length === 0) return findings;
  // Content that YAML aliases share is written once, and so reported once.
  const taken = new Set([...parsed.problems, ...findings].map(({ range }) => range.start));
  return findings.concat(advice.filter(({ range }) => !taken.has(range.start) && taken.add(range.start)));
}
