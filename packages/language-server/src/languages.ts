import { detectSyntax, type Syntax, syntaxOfName } from "@schemafit/syntax";

/** Editors' language ids. */
const LANGUAGES: readonly (readonly [RegExp, Syntax])[] = [
  [/^json5$/, "json5"],
  [/^(?:jsonl|jsonlines|ndjson)$/, "jsonl"],
  [/^(?:jsonc|snippets)$/, "jsonc"],
  [/^json$/, "json"],
  [/yaml|^(?:ansible|azure-pipelines|dockercompose|github-actions-workflow|home-assistant)$/, "yaml"],
  [/^toml$/, "toml"],
];

/** The format that the editor's language stands for, where that should win over the file's name and content. */
export function syntaxOfLanguage(path: string, text: string, languageId: string): Syntax | undefined {
  const claimed = LANGUAGES.find(([pattern]) => pattern.test(languageId))?.[1];
  const named = syntaxOfName(path);
  // Many tools take comments in a `.json` file, and the editor knows its own. Few editors tell JSONC from JSON.
  if (named) return named === "json" && claimed?.startsWith("json") && claimed !== "json" ? claimed : undefined;
  return claimed === "json" && detectSyntax(path, text).startsWith("json") ? undefined : claimed;
}

export const isMarkdownLanguage = (languageId: string): boolean => /markdown|^mdx$/.test(languageId);
