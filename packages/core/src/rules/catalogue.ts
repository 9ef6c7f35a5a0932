import { RULES_OF_TEXT, RULES_OF_VALUES } from "../lint/data/rules.ts";
import { SCHEMA_RULES } from "../lint/schema/rules.ts";
import type { RuleDoc } from "../model/rule-doc.ts";
import { ADVICE_RULES } from "./advice-rules.ts";
import { KEYWORD_RULES } from "./keyword-rules.ts";
import { KIND_RULES } from "./kind-rules.ts";
import { LOAD_RULES } from "./load-rules.ts";
import { SYNTAX_RULES } from "./syntax-rules.ts";

/** Every rule with its docs, in order of id. This is heavy: load it with `import()`, and use `ids.ts` where ids do. */
export const RULES: readonly RuleDoc[] = [
  ...SYNTAX_RULES,
  ...KEYWORD_RULES,
  ...ADVICE_RULES,
  ...KIND_RULES,
  ...LOAD_RULES,
  ...RULES_OF_VALUES,
  ...RULES_OF_TEXT,
  ...SCHEMA_RULES,
].sort((a, b) => (a.id < b.id ? -1 : 1));

export const ruleDoc = (id: string): RuleDoc | undefined => RULES.find((rule) => rule.id === id);
