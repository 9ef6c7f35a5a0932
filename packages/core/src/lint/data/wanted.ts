import type { Syntax, Value } from "@schemafit/syntax";
import { levelOf } from "../../model/levels.ts";
import type { RuleLevels } from "../../model/options.ts";
import { holdsRecords } from "./records.ts";

/** The rules that need only the plain value. */
export const VALUE_RULES = [
  "data/double-encoded",
  "data/invisible-character",
  "data/key-case",
  "data/stray-null",
  "data/type-drift",
  "data/unsafe-integer",
] as const;

/** The rules about how a scalar is spelt. */
export const TEXT_RULES = ["data/lost-digit", "data/yaml-ambiguous"] as const;

export type DataRuleId = (typeof VALUE_RULES | typeof TEXT_RULES)[number];

const ALL: ReadonlySet<DataRuleId> = new Set([...VALUE_RULES, ...TEXT_RULES]);
const wantedByLevels = new WeakMap<RuleLevels, ReadonlySet<DataRuleId>>();

/** The data rules that are not turned off. */
export function wantedRules(levels: RuleLevels | undefined): ReadonlySet<DataRuleId> {
  if (!levels) return ALL;
  let wanted = wantedByLevels.get(levels);
  if (!wanted) {
    wanted = new Set([...ALL].filter((rule) => levelOf(levels, rule, "warning") !== "off"));
    wantedByLevels.set(levels, wanted);
  }
  return wanted;
}

/** Right on records, but nearly always wrong on settings, which mix forms and embed JSON on purpose. */
const RECORD_RULES: readonly DataRuleId[] = ["data/double-encoded", "data/key-case", "data/type-drift"];
/** The readers of YAML and TOML keep integers of 64 bits. */
const NOT_FOR_YAML_OR_TOML: readonly DataRuleId[] = [...RECORD_RULES, "data/unsafe-integer"];
const NO_LEVELS: RuleLevels = {};

/** The rules that are on, where those in `quiet` count only if the user has set their level. */
function allBut(quiet: readonly DataRuleId[]): (levels: RuleLevels) => ReadonlySet<DataRuleId> {
  const known = new WeakMap<RuleLevels, ReadonlySet<DataRuleId>>();
  return (levels) => {
    const wanted =
      known.get(levels) ??
      new Set([...ALL].filter((rule) => levelOf(levels, rule, quiet.includes(rule) ? "off" : "warning") !== "off"));
    known.set(levels, wanted);
    return wanted;
  };
}

const forJsonSettings = allBut(RECORD_RULES);
const forYamlOrToml = allBut(NOT_FOR_YAML_OR_TOML);

/** The data rules for one document. A rule for records runs on other documents only if the user has set its level. */
export function rulesFor(levels: RuleLevels | undefined, syntax: Syntax, root: Value): ReadonlySet<DataRuleId> {
  if (holdsRecords(syntax, root)) return wantedRules(levels);
  return (syntax === "yaml" || syntax === "toml" ? forYamlOrToml : forJsonSettings)(levels ?? NO_LEVELS);
}

/**
 * The levels for a stream that is checked piece by piece. Type drift compares lines, so what it finds depends on where
 * the pieces end, and it is the costliest rule: it runs only if the user has set a level for it.
 */
export function levelsForStream(levels: RuleLevels | undefined): RuleLevels {
  return { ...levels, "data/type-drift": levelOf(levels, "data/type-drift", "off") };
}
