import type { Severity } from "@schemafit/syntax";
import type { RuleLevels } from "./options.ts";

export type Level = Severity | "off";

/** Whether a rule's id, or a pattern that ends in `*`, covers a rule. */
export const coversRule = (pattern: string, rule: string): boolean =>
  pattern.endsWith("*") ? rule.startsWith(pattern.slice(0, -1)) : pattern === rule;

/** The level that the user gave a rule, by its id or the longest pattern, or else its default. */
export function levelOf(levels: RuleLevels | undefined, rule: string, fallback: Level): Level {
  if (!levels) return fallback;
  if (Object.hasOwn(levels, rule)) return levels[rule] ?? fallback;
  let longest = "";
  for (const pattern in levels) if (pattern.length > longest.length && coversRule(pattern, rule)) longest = pattern;
  return levels[longest] ?? fallback;
}
