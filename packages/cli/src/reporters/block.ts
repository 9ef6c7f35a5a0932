import type { Diagnostic } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import { headline, placeOf } from "./compact.ts";
import { codeFrame } from "./frame.ts";
import type { ReportContext } from "./reporter.ts";

/** One diagnostic in full: the place and the message, the code frame, related places and help. */
export function diagnosticBlock(diagnostic: Diagnostic, context: Pick<ReportContext, "paint" | "width">): string {
  const { file, related = [], help, fix } = diagnostic;
  const { paint } = context;
  const top = diagnostic.unplaced
    ? headline(diagnostic, paint, printable(file))
    : headline(diagnostic, paint) + codeFrame(diagnostic, context);
  const notes = related.map(
    (place) => `  ${paint.cyan("note")}: ${printable(place.message)} (${placeOf(file, place)})\n`,
  );
  const flags = fix && (fix.safe ? "--fix" : "--fix --unsafe-fixes");
  const advice = help
    ? printable(help) + (flags ? paint.dim(` (${flags} does this)`) : "")
    : flags && `${flags} mends this`;
  return top + notes.join("") + (advice ? `  ${paint.cyan("help")}: ${advice}\n` : "");
}
