import { type Finding, insert, type Node, Opaque, type Parsed, type Range, unsafeFix } from "@schemafit/syntax";
import { settingFor } from "../../explain/wording/secrets.ts";
import type { Checked } from "../lint-input.ts";
import { RULES_OF_TEXT } from "./rules.ts";
import type { DataRuleId } from "./wanted.ts";

const MAY_BE_ODD = /^(?:[-+]?\d[\w:.]*|[a-z]{2,3})$/i;
const ENDS_IN_TAG = /!!\w+\s+(?:&\S+\s+)?$/;
const LONGEST_TAG = 60;
/** Only so many neighbours are read, so that a long list of prices is not read again for each. */
const FIRST_FEW = 20;

/** The findings on how the scalars and keys of a YAML or TOML document are spelt. May throw `Pending`. */
export function textFindings(parsed: Parsed, checked: Checked, wanted: ReadonlySet<DataRuleId>): Finding[] {
  const { text } = parsed;
  const rules = RULES_OF_TEXT.filter(({ id }) => wanted.has(id));
  const setting = settingFor(checked.schema?.root);
  const findings: Finding[] = [];
  const path: (string | number)[] = [];

  const itemsOf = (node: Node | undefined): string[] =>
    node?.kind === "array"
      ? node.items
          .slice(0, FIRST_FEW)
          .flatMap((item) => (item.kind === "scalar" ? text.slice(item.start, item.end) : []))
      : [];

  function check({ start, end }: Range, isKey: boolean, owner?: Node): void {
    const written = text.slice(start, end);
    if (!MAY_BE_ODD.test(written) || ENDS_IN_TAG.test(text.slice(Math.max(0, start - LONGEST_TAG), start))) return;
    const neighbours = (): string[] => itemsOf(owner);
    const isAmongChoices = (): boolean =>
      owner?.kind === "object" && owner.members.slice(0, FIRST_FEW).some(({ node }) => itemsOf(node).includes(written));
    for (const rule of rules) {
      const words = rule.check({ written, path, isKey, neighbours, isAmongChoices }, parsed, setting, checked);
      if (!words) continue;
      const fix = unsafeFix(insert(start, '"'), insert(end, '"'));
      findings.push({ rule: rule.id, severity: "warning", range: { start, end }, path: [...path], ...words, fix });
    }
  }

  function visit(node: Node, owner?: Node): void {
    if (node.alias || node.value instanceof Opaque) return;
    if (node.kind === "scalar") check(node, false, owner);
    else if (node.kind === "array") {
      for (const [index, item] of node.items.entries()) {
        path.push(index);
        visit(item, node);
        path.pop();
      }
    } else {
      for (const member of node.members.filter(({ mergedBy }) => !mergedBy)) {
        path.push(member.key);
        check(member.keyRange, true);
        visit(member.node, node);
        path.pop();
      }
    }
  }

  visit(checked.document.tree());
  return findings;
}
