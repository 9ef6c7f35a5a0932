import type { RuleLevels } from "../../model/options.ts";
import type { Sign } from "../../model/sign.ts";
import { type DataRuleId, wantedRules } from "./wanted.ts";

/** What a fast path must doubt for each rule. It lies apart from the rules, so that a clean run need not load them. */
const SIGNS: Readonly<Record<DataRuleId, Sign>> = {
  "data/double-encoded": "bracketed-string",
  "data/invisible-character": "invisible-in-key",
  "data/key-case": "case-twins",
  "data/lost-digit": "odd-plain-scalar",
  "data/stray-null": "null-item",
  "data/type-drift": "mixed-types",
  "data/unsafe-integer": "long-number",
  "data/yaml-ambiguous": "odd-plain-scalar",
};

/** The signs of the data rules that are on. */
export const signsToDoubt = (levels: RuleLevels | undefined): ReadonlySet<Sign> =>
  new Set([...wantedRules(levels)].map((rule) => SIGNS[rule]));
