import type { Parsed, Syntax } from "./document.ts";
import type { Finding } from "./finding.ts";
import { loadParser } from "./parsers.ts";

export const isMarkdownName = (pathOrUri: string): boolean => /\.(?:md|mdx|markdown)$/i.test(pathOrUri);

const OPENING = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)/;
const CLOSING = { yaml: /^(?:---|\.\.\.)[ \t]*$/m, toml: /^\+\+\+[ \t]*$/m };
const FIRST_KEY = /^["']?[\w$.-]+["']?[ \t]*(?::\s|=)/;

/** A page without front matter has no keys. */
function withoutKeys(text: string, syntax: Syntax, problems: Finding[] = []): Parsed {
  const [value, range] = [{}, { start: 0, end: 0 }];
  const tree = { kind: "object", ...range, value, style: "block", members: [] } as const;
  const document = { ...range, value, damaged: problems.length > 0, tree: () => tree };
  return { syntax, text, documents: [document], problems, comments: () => [], frontMatter: range };
}

/**
 * Parses the YAML or TOML between the fences at the start of a Markdown text. The result's `text` ends before the
 * closing fence, so that nothing can read the prose or edit it; offsets are those of the whole text.
 */
export async function parseFrontMatter(text: string): Promise<Parsed> {
  const [opening, fence] = OPENING.exec(text) ?? [];
  if (!opening) return withoutKeys("", "yaml");
  const syntax = fence === "---" ? "yaml" : "toml";
  const rest = text.slice(opening.length);
  const length = rest.search(CLOSING[syntax]);
  if (length < 0) {
    // Without a key below it, the line is a horizontal rule.
    if (!FIRST_KEY.test(rest)) return withoutKeys("", "yaml");
    const message = "this front matter is never closed";
    const help = `end it with a line of ${fence}`;
    const range = { start: 0, end: 3 };
    return withoutKeys(opening, "yaml", [{ rule: "syntax/unclosed", severity: "error", range, message, help }]);
  }
  const frontMatter = { start: opening.length, end: opening.length + length };
  const head = (syntax === "yaml" ? "---" : "   ") + text.slice(3, frontMatter.end);
  const parsed = (await loadParser(syntax)).parse(head);
  const isBlank = parsed.problems.length === 0 && parsed.documents[0]?.value === null;
  if (!isBlank) return { ...parsed, frontMatter };
  const documents = withoutKeys(head, syntax).documents.map((each) => ({ ...each, end: head.length }));
  return { ...parsed, documents, frontMatter };
}
