import type { Diagnostic } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import { headline, placeOf } from "./compact.ts";
import { type Folded, isFolded } from "./fold.ts";
import { codeFrame } from "./frame.ts";
import type { ReportContext } from "./reporter.ts";
import { counted } from "./summary.ts";

function repeatsOf({ times, nextPlaces }: Folded): string {
  const places = nextPlaces.map(({ line, column }) => `${line}:${column}`).join(", ");
  const more = nextPlaces.length < times - 1 ? " and so on; --max-errors 0 shows each" : "";
  return `the same mistake in ${counted(times - 1, "more place")}${places && `: ${places}${more}`}`;
}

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
  if (isFolded(diagnostic)) notes.push(`  ${paint.cyan("note")}: ${repeatsOf(diagnostic)}\n`);
  const flags = fix && (fix.safe ? "--fix" : "--fix --unsafe-fixes");
  const advice = help
    ? printable(help) + (flags ? paint.dim(` (${flags} does this)`) : "")
    : flags && `${flags} mends this`;
  return top + notes.join("") + (advice ? `  ${paint.cyan("help")}: ${advice}\n` : "");
}
