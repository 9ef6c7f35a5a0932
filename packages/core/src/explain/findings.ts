import {
  type Document,
  type Edit,
  type Finding,
  type Located,
  locate,
  type Parsed,
  type Range,
} from "@schemafit/syntax";
import { UNION_KEYWORDS } from "../model/keywords.ts";
import type { Mistake } from "./mistake.ts";
import { ownerRange, usageNote, valueRange } from "./position.ts";
import { renameEdits, repairEdits } from "./repair/repair-edits.ts";
import { type Setting, wordsFor } from "./wording/wording.ts";

export const ruleOf = ({ keyword }: Mistake): string => `schema/${keyword}`;

/** A mistake merged from several branches belongs to their union rather than to one of its keywords. */
export function schemaLocationOf({ schema, keyword }: Mistake): string {
  const written = [keyword, ...UNION_KEYWORDS.toReversed()].find((each) => schema.get(each) !== undefined);
  return schema.location(written);
}

function rangeOf(mistake: Mistake, text: string, located: Located): Range {
  const isEmptyFile = mistake.path.length === 0 && located.node.start === text.length;
  if (isEmptyFile) return { start: 0, end: 0 };
  if (mistake.kind === "key") return located.member?.keyRange ?? valueRange(text, located);
  return (mistake.kind === "missing" ? ownerRange : valueRange)(text, located);
}

function editsFor(mistake: Mistake, parsed: Parsed, located: Located, setting: Setting): Edit[] | undefined {
  if (mistake.kind === "value" && mistake.repair)
    return repairEdits(parsed, located, mistake.repair, setting.isSecret(mistake.path));
  if (mistake.kind !== "key" || mistake.meant === undefined || mistake.caveat || !located.member) return undefined;
  return renameEdits(parsed, located.member, mistake.meant);
}

/** Words, places and fixes for a document's mistakes. */
export function findingsFor(
  mistakes: readonly Mistake[],
  parsed: Parsed,
  document: Document,
  setting: Setting,
): Finding[] {
  return mistakes.map((mistake) => {
    const { path } = mistake;
    const located = locate(document.tree(), path);
    const range = rangeOf(mistake, parsed.text, located);
    const edits = editsFor(mistake, parsed, located, setting);
    const first = mistake.kind === "repeated" && locate(document.tree(), [...path.slice(0, -1), mistake.first]);
    return {
      rule: ruleOf(mistake),
      severity: "error",
      range,
      ...wordsFor(
        mistake.kind === "value" ? { ...mistake, written: parsed.text.slice(range.start, range.end) } : mistake,
        setting,
      ),
      path,
      schemaLocation: schemaLocationOf(mistake),
      fix: edits?.length ? { safe: false, edits } : undefined,
      related: first ? [{ range: valueRange(parsed.text, first), message: "first here" }] : usageNote(located),
    };
  });
}
