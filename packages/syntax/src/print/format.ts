import type { Parsed, Syntax } from "../parse/document.ts";
import { commentsOf, finishLines, requireValid, verify } from "./guard.ts";
import type { FormatOptions } from "./options.ts";

async function loadPrinter(syntax: Syntax): Promise<(parsed: Parsed, options: FormatOptions) => string> {
  if (syntax === "yaml") return (await import("./yaml/print.ts")).printYaml;
  if (syntax === "toml") return (await import("./toml/print.ts")).printToml;
  return (await import("./json.ts")).printJson;
}

/** The text laid out anew. Throws a `JobError` if it has a syntax error, or if its data or a comment would change. */
export async function formatText(parsed: Parsed, options: FormatOptions = {}): Promise<string> {
  requireValid(parsed);
  const { syntax, documents } = parsed;
  const text = finishLines((await loadPrinter(syntax))(parsed, options), parsed, syntax, options);
  if (text !== parsed.text)
    await verify(
      text,
      syntax,
      documents.map(({ value }) => value),
      commentsOf(parsed),
    );
  return text;
}
