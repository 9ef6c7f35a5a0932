import type { Parsed } from "@schemafit/syntax";

/** `{{` is not GitHub's `${{`. */
const ANY_ACTION = /(?<!\$)\{\{|\{%|<%|(?<![\w@])@[\w.-]+@/;
/** What no slip in plain YAML looks like, as a forgotten quote around `{{ name }}` does. */
const SURE_ACTION =
  /^(\{\{(-|\s*(\/\*|[.$#/(]|(if|range|with|end|else|include|template|tpl|toYaml|default|required|printf|env)\b|cookiecutter\.))|\{%|<%|@[\w.-]+@)/;
const BEFORE_VALUE = /^\s*(?:- +)*(?:(?:[\w./-]+|"[^"]*")\s*[:=]\s*)?/;
const OPENS_BLOCK_TEXT = /(?:^|\s)[|>][+\d-]{0,2}\s*(?:#.*)?$/;
const TEMPLATE_FOLDER = /(?:^|\/)templates?\/|%7B%7B|\{\{/i;

/** Whether an action stands where a key or a value should, and not inside a string, a comment or a script. */
function hasStructuralAction(text: string, action: RegExp): boolean {
  let blockIndent = Number.POSITIVE_INFINITY;
  for (const line of text.split(/\r\n?|\n/)) {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > blockIndent) continue;
    const start = BEFORE_VALUE.exec(line)?.[0].length ?? 0;
    if (line.slice(start, start + 40).search(action) === 0) return true;
    blockIndent = OPENS_BLOCK_TEXT.test(line.slice(-200)) ? indent : Number.POSITIVE_INFINITY;
  }
  return false;
}

/** Whether the text is for Helm, Jinja, ERB, Maven or the like, and becomes a document only when it is rendered. */
export function isTemplate(path: string, { text, problems, syntax }: Parsed): boolean {
  const isBroken = problems.some(({ severity }) => severity === "error");
  // One document a line leaves no room for a template, and two braces there are a slip.
  if (syntax === "jsonl") return false;
  // Kubernetes fills in nothing itself, so two braces in a manifest are for another tool, and no forgotten quote.
  const isManifest = (): boolean => /^apiVersion: /m.test(text) && /^kind: /m.test(text);
  if (!TEMPLATE_FOLDER.test(path))
    return isBroken && hasStructuralAction(text, isManifest() ? ANY_ACTION : SURE_ACTION);
  return isBroken ? ANY_ACTION.test(text) : syntax === "yaml" && hasStructuralAction(text, ANY_ACTION);
}
