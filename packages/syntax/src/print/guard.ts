import { JobError } from "../model/job-error.ts";
import type { Parsed, Syntax } from "../parse/document.ts";
import { loadParser } from "../parse/parsers.ts";
import { lineEndOf } from "../text/lines.ts";
import { equal } from "../value/equal.ts";
import type { Value } from "../value/value.ts";
import type { FormatOptions } from "./options.ts";

export const hasErrors = ({ problems }: Parsed): boolean => problems.some(({ severity }) => severity === "error");

export function requireValid(parsed: Parsed): void {
  if (hasErrors(parsed)) throw new JobError("a text with a syntax error cannot be formatted");
}

/** Gives printed text, whose own lines end in LF, the line ends that are wanted. */
export function finishLines(printed: string, original: Parsed, syntax: Syntax, options: FormatOptions): string {
  const { lineEnd = lineEndOf(original.text), finalNewline = true } = options;
  const text = finalNewline || syntax === "yaml" || syntax === "jsonl" ? printed : printed.replace(/\n$/, "");
  return lineEnd === "\n" && !text.includes("\r") ? text : text.replace(/\r\n?|\n/g, lineEnd);
}

/** In an order of their own, since sorting keys moves them. */
export function commentsOf(parsed: Parsed): string[] {
  return parsed
    .comments()
    .map(({ start, end }) => parsed.text.slice(start, end).replace(/\r\n?/g, "\n").trimEnd())
    .sort();
}

/** The last guard before a file is replaced: throws unless `text` reads back with these values and comments. */
export async function verify(text: string, syntax: Syntax, values: Value[], comments: string[]): Promise<void> {
  const parsed = (await loadParser(syntax)).parse(text);
  const sameValues =
    !hasErrors(parsed) &&
    equal(
      parsed.documents.map(({ value }) => value),
      values,
    );
  if (sameValues && (comments.length === 0 || equal(commentsOf(parsed), comments))) return;
  throw new JobError(`formatting would change ${sameValues ? "a comment" : "the data"}, so it was not done`, {
    rule: "load/convert",
    help: "this is a fault in schemafit; please report it with the file",
  });
}
