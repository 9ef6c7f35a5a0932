import { detectSyntax } from "./detect.ts";
import type { Parsed, Syntax } from "./document.ts";
import { loadParser } from "./parsers.ts";

/** Parses as `syntax`, or else as the name or the content says. */
export async function parseText(pathOrUri: string, text: string, syntax?: Syntax): Promise<Parsed> {
  return (await loadParser(syntax ?? detectSyntax(pathOrUri, text))).parse(text);
}
