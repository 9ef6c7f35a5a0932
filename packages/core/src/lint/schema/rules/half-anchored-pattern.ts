import { PATTERN_KEYWORDS, patternsOf } from "../patterns.ts";
import { defineRule } from "../rule.ts";

/** The alternatives that no group encloses. */
function alternativesOf(source: string): string[] {
  const alternatives = [""];
  let depth = 0;
  for (const token of source.match(/\\.|\[(?:\\.|[^\]\\])*\]|./gs) ?? []) {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (token === "|" && depth === 0) alternatives.push("");
    else alternatives[alternatives.length - 1] += token;
  }
  return alternatives;
}

function isHalfAnchored(source: string): boolean {
  if (!source.startsWith("^") || !/(?<!\\)\$$/.test(source)) return false;
  const alternatives = alternativesOf(source.slice(1, -1));
  if (alternatives.length < 2 || alternatives.some((each) => /^\(*\^|(?<!\\)\$\)*$/.test(each))) return false;
  // A prefix or a suffix, as in `^x-|\.json$`, is meant that way.
  return alternatives.length > 2 || !/^(?:\\s|\\\.|[-_/])/.test(alternatives[1] ?? "");
}

export const halfAnchoredPattern = defineRule({
  id: "lint/half-anchored-pattern",
  severity: "warning",
  summary: "`^` and `$` hold only for the first and the last alternative of a pattern.",
  why: "`|` binds more loosely than the anchors, so `^dev|prod$` also matches `devil` and `nonprod`.",
  examples: {
    bad: [{ text: `{ "pattern": «"^dev|prod$"» }`, fixed: `{ "pattern": "^(?:dev|prod)$" }` }],
    good: [`{ "pattern": "^dev$|^prod$" }`],
  },
  keywords: PATTERN_KEYWORDS,
  *check(subschema) {
    for (const { source, place, changeTo } of patternsOf(subschema)) {
      if (subschema.isTest || !isHalfAnchored(source)) continue;
      yield {
        ...place,
        message: "^ holds only for the first alternative of this pattern, and $ only for the last",
        help: "put the alternatives in a group: ^(?:…)$",
        fix: changeTo(`^(?:${source.slice(1, -1)})$`),
      };
    }
  },
});
