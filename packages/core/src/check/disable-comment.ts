// The comment with which the YAML language server is told to skip a line.
import type { Finding, LineIndex, Parsed } from "@schemafit/syntax";

const NAME = "yaml-language-server-disable";
const COMMENT = new RegExp(`^#\\s*${NAME}(?![\\w-])(.*)`);

/** The comment may list parts of that server's messages. These are how it words the mistakes that our rules report. */
const WORDINGS: Readonly<Record<string, string>> = {
  type: "incorrect type. expected",
  "enum const": "value is not accepted. valid values: value must be",
  "additionalProperties unevaluatedProperties properties patternProperties": "property is not allowed",
  "required dependencies dependentRequired": "missing property required by",
  "pattern format": "string does not match the pattern of, is not a",
  "minLength maxLength": "string is shorter longer than the minimum maximum length of",
  "minimum maximum exclusiveMinimum exclusiveMaximum": "value is below above the exclusive minimum maximum of",
  multipleOf: "value is not divisible by",
  "minItems maxItems items additionalItems": "array has too few many items. expected",
  uniqueItems: "array has duplicate items",
  "minProperties maxProperties": "object has fewer more properties than the required number, limit of",
  oneOf: "matches multiple schemas when only one must validate",
  not: "matches a schema that is not allowed",
  deprecated: "is deprecated",
  "duplicate-key": "map keys must be unique",
};

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

function isMeant({ rule, message }: Finding, part: string): boolean {
  if (message.toLowerCase().includes(part.toLowerCase())) return true;
  const name = rule.slice(rule.indexOf("/") + 1);
  const theirs = wordsOf(Object.entries(WORDINGS).find(([names]) => names.split(" ").includes(name))?.[1] ?? "");
  // Their messages also name the key, the type or the values, as ours do.
  const words = wordsOf(part);
  const known = [...theirs, ...wordsOf(message)];
  return words.some((word) => theirs.includes(word)) && words.every((word) => known.includes(word));
}

/** Drops the findings on each line that follows such a comment. A file that cannot be read still fails. */
export function withoutDisabled(findings: readonly Finding[], parsed: Parsed, lines: LineIndex): readonly Finding[] {
  if (parsed.syntax !== "yaml" || !parsed.text.includes(NAME)) return findings;
  const partsByLine = new Map<number, string[]>();
  for (const { start, end } of parsed.comments()) {
    const listed = COMMENT.exec(parsed.text.slice(start, end))?.[1];
    const line = lines.lineAt(start);
    if (listed === undefined || parsed.text.slice(lines.lineRange(line).start, start).trim() !== "") continue;
    partsByLine.set(
      line + 1,
      listed.split(",").flatMap((part) => part.trim() || []),
    );
  }
  return findings.filter((finding) => {
    const parts = partsByLine.get(lines.lineAt(finding.range.start));
    if (!parts || (finding.rule.startsWith("syntax/") && finding.rule !== "syntax/duplicate-key")) return true;
    return parts.length > 0 && !parts.some((part) => isMeant(finding, part));
  });
}
