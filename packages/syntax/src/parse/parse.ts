import { detectSyntax } from "./detect.ts";
import type { Parsed, Syntax } from "./document.ts";
import { isMarkdownName, parseFrontMatter } from "./front-matter.ts";
import { loadParser } from "./parsers.ts";

/** Parses as `syntax`, or else as the name or the content says. Of Markdown, only the front matter is parsed. */
export async function parseText(pathOrUri: string, text: string, syntax?: Syntax): Promise<Parsed> {
  if (isMarkdownName(pathOrUri) && (!syntax || /^(?:---|\+\+\+)/.test(text))) return parseFrontMatter(text);
  return (await loadParser(syntax ?? detectSyntax(pathOrUri, text))).parse(text);
}
