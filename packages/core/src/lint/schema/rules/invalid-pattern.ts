import { printable } from "@schemafit/syntax";
import { quote } from "../../../explain/phrases.ts";
import { compilePattern } from "../../../schema/pattern/pattern.ts";
import { PATTERN_KEYWORDS, patternsOf } from "../patterns.ts";
import { defineRule } from "../rule.ts";

function flawIn(source: string): string | undefined {
  try {
    compilePattern(source);
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return error.message.slice(error.message.lastIndexOf(": ") + 1).trim();
  }
}

function hintFor(source: string): string {
  if (source.startsWith("*")) return 'this is not a glob: ".*" stands for any text';
  if (/\(\?[a-zA-Z>#]|[*+?}]\+/.test(source)) return "patterns have the syntax of JavaScript, without flags";
  return "put a backslash before a character that stands for itself";
}

export const invalidPattern = defineRule({
  id: "lint/invalid-pattern",
  severity: "error",
  summary: "A pattern is not a regular expression.",
  why: "Validation stops as soon as a string reaches it. Patterns have the syntax of JavaScript.",
  examples: {
    bad: [`{ "pattern": «"^[a-z+$"» }`, `{ "patternProperties": { «"*.json"»: {} } }`],
    good: [`{ "pattern": "^[a-z]+$" }`],
  },
  keywords: PATTERN_KEYWORDS,
  *check(subschema) {
    for (const { source, place } of patternsOf(subschema)) {
      const flaw = flawIn(source);
      if (flaw === undefined) continue;
      const message = `${quote(source)} is not a regular expression: ${printable(flaw.toLowerCase())}`;
      yield { ...place, message, help: hintFor(source), explainsError: true };
    }
  },
});
