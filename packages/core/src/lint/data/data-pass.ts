import { type Finding, JobError, type Parsed } from "@schemafit/syntax";
import type { RuleLevels } from "../../model/options.ts";
import { settled } from "../../schema/pending.ts";
import type { Checked } from "../lint-input.ts";
import { mayHaveOddScalar, valueScreen } from "./screen.ts";
import type { Records } from "./value-findings.ts";
import { type DataRuleId, rulesFor, TEXT_RULES, wantedRules } from "./wanted.ts";

/** A schema's `enum` may mix types and its properties may differ in case, but it can be mistyped like any file. */
const FOR_SCHEMAS: ReadonlySet<DataRuleId> = new Set(["data/invisible-character", ...TEXT_RULES]);

function asLines(documents: readonly Checked[], first: Checked): Records {
  return {
    root: documents.map(({ document }) => document.value),
    within: ([line, ...path]) => [documents[Number(line)] ?? first, path],
  };
}

/** A part of the schema that no value reached may be broken; that is no reason to fail the file. */
async function unlessBroken(find: () => Finding[]): Promise<Finding[]> {
  try {
    return await settled(find);
  } catch (error) {
    if (error instanceof JobError) return [];
    throw error;
  }
}

/** The `data/…` findings of a text. The rules are loaded only when a screen has seen something. */
export async function dataPass(
  parsed: Parsed,
  documents: readonly Checked[],
  levels: RuleLevels | undefined,
): Promise<Finding[]> {
  const wanted = wantedRules(levels);
  if (wanted.size === 0) return [];
  const areLines = parsed.syntax === "jsonl";
  const screen = valueScreen(levels, areLines);
  const found: Finding[][] = [];
  // Lines are compared with one another, but a line that is a schema has other rules than a record.
  const groups = areLines
    ? [false, true].map((isSchema) => documents.filter((each) => each.isSchema === isSchema))
    : documents.map((each) => [each]);
  for (const group of groups) {
    const [checked] = group;
    if (!checked) continue;
    const { document, schema, isSchema } = checked;
    const records: Records = areLines
      ? asLines(group, checked)
      : { root: document.value, within: (path) => [checked, path] };
    const rules = isSchema
      ? new Set([...FOR_SCHEMAS].filter((rule) => wanted.has(rule)))
      : rulesFor(levels, parsed.syntax, records.root);
    if (screen?.(records.root, schema)) {
      const { valueFindings } = await import("./value-findings.ts");
      found.push(await unlessBroken(() => valueFindings(parsed, records, rules)));
    }
    const isSpellingChecked = TEXT_RULES.some((rule) => rules.has(rule));
    if (isSpellingChecked && mayHaveOddScalar(parsed.syntax, parsed.text.slice(document.start, document.end))) {
      const { textFindings } = await import("./text-findings.ts");
      found.push(await unlessBroken(() => textFindings(parsed, checked, rules)));
    }
  }
  return found.flat();
}
