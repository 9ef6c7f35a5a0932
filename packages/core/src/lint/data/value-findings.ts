import { type Finding, locate, type Parsed, type Path, toPointer, type Value } from "@schemafit/syntax";
import { count } from "../../explain/phrases.ts";
import { usageNote, valueRange } from "../../explain/position.ts";
import { settingFor } from "../../explain/wording/secrets.ts";
import type { Checked } from "../lint-input.ts";
import { isAllowedBySchema } from "./allowed-by-schema.ts";
import type { Report, Subject } from "./rule.ts";
import { RULES_OF_VALUES } from "./rules.ts";
import { suspectsIn } from "./suspects.ts";
import type { DataRuleId } from "./wanted.ts";

/** What goes wrong in more records than this is one fault of the program that wrote them. */
const MOST_SHOWN_APART = 3;

/** One document, or the lines of JSON Lines as one list. */
export interface Records {
  readonly root: Value;
  /** The document that a path from `root` leads into, and the path within it. */
  within(path: Path): readonly [Checked, Path];
}

interface Group {
  readonly rule: DataRuleId;
  readonly reports: Report[];
  total: number;
}

function subjectOf(parsed: Parsed, { root, within }: Records): Subject {
  return {
    root,
    spotAt(fromRoot) {
      const [{ document, schema }, path] = within(fromRoot);
      return { ...locate(document.tree(), path), parsed, path, isSecret: settingFor(schema?.root).isSecret(path) };
    },
  };
}

/** The reports of each rule on each field. */
function groupsIn(records: Records, subject: Subject, wanted: ReadonlySet<DataRuleId>): Group[] {
  const groups = new Map<string, Group>();
  for (const suspect of suspectsIn(records.root, wanted)) {
    const [{ schema }, path] = records.within(suspect.path);
    if (isAllowedBySchema(schema, suspect, path)) continue;
    const field = `${suspect.rule} ${toPointer(path.map((step) => (typeof step === "number" ? 0 : step)))}`;
    const group = groups.get(field) ?? { rule: suspect.rule, reports: [], total: 0 };
    groups.set(field, group);
    for (const report of RULES_OF_VALUES.find(({ id }) => id === suspect.rule)?.report(suspect, subject) ?? []) {
      if (++group.total <= MOST_SHOWN_APART) group.reports.push(report);
    }
  }
  return [...groups.values()];
}

/** May throw `Pending`. */
export function valueFindings(parsed: Parsed, records: Records, wanted: ReadonlySet<DataRuleId>): Finding[] {
  const subject = subjectOf(parsed, records);
  return groupsIn(records, subject, wanted).flatMap(({ rule, reports, total }) => {
    const isMany = total > MOST_SHOWN_APART;
    return reports.slice(0, isMany ? 1 : total).map((report): Finding => {
      const spot = subject.spotAt(report.path);
      const words = report.words(spot);
      return {
        rule,
        severity: "warning",
        range: (report.isOfKey && spot.member?.keyRange) || valueRange(parsed.text, spot),
        path: spot.path,
        related: usageNote(spot),
        ...words,
        // Mending one of many would leave the records less alike than they were.
        ...(isMany && { message: `${words.message} (likewise in ${count(total - 1, "more place")})`, fix: undefined }),
      };
    });
  });
}
