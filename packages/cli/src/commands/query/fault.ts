import { LineIndex, printable } from "@schemafit/syntax";
import { isJsonPath, type QueryError } from "@schemafit/tools/query";
import { paintFor, widthOf } from "../../colour.ts";
import { codeFrame } from "../../reporters/frame.ts";

/** @param document where the document starts whose values did not suit the expression; absent for a malformed one */
export function describeFault(expression: string, { message, range, help }: QueryError, document?: string): string {
  const paint = paintFor(2);
  const lines = new LineIndex(expression);
  const span = lines.span(range);
  const { start, end } = lines.lineRange(span.line);
  const excerpt = [{ line: span.line, column: 1, text: expression.slice(start, end), cutAtEnd: false }];
  const frame = codeFrame(
    { ...span, file: "", severity: "error", rule: "", message, excerpt },
    { paint, width: widthOf(2) },
  );
  const language = isJsonPath(expression) ? "JSONPath" : "JMESPath";
  const subject = document ?? `bad ${language} expression, at column ${span.column}`;
  const advice = help ? `  ${paint.cyan("help")}: ${printable(help)}\n` : "";
  return `schemafit: ${printable(subject)}: ${printable(message)}\n${frame}${advice}`;
}
