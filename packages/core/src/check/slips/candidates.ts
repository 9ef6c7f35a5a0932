import type { Finding } from "@schemafit/syntax";
import { earlierClosers, extraClosers, laterClosers, missingQuotes, openBrackets } from "./closers.ts";
import type { SlipContext } from "./context.ts";
import { memberMoves, nearbyMoves } from "./moves.ts";
import type { Slip } from "./slip.ts";
import { headerSlips } from "./toml-headers.ts";
import { FOLDED_ITEM } from "./trials.ts";
import { keysInText, unindentedText } from "./yaml/block-text.ts";
import { dashRepairs, dashSlips } from "./yaml/dashes.ts";
import { levelChanges, realignments, tabWidths } from "./yaml/indentation.ts";
import { punctuationSlips } from "./yaml/punctuation.ts";

type SlipFinder = (context: SlipContext, finding: Finding) => Slip[];

function forBrokenYaml({ rule, fix }: Finding): SlipFinder[] {
  if (rule === "syntax/tab-indent") return fix?.safe ? [] : [realignments, tabWidths];
  if (rule === "syntax/unclosed") return [missingQuotes, earlierClosers];
  if (rule === "syntax/needs-quotes" && fix) return [unindentedText, missingQuotes, openBrackets];
  return [unindentedText, openBrackets, realignments, dashRepairs];
}

function findersFor({ parsed: { syntax }, isDamaged }: SlipContext, finding: Finding): SlipFinder[] {
  const isDuplicate = finding.rule === "syntax/duplicate-key";
  if (finding.rule === FOLDED_ITEM) return [realignments];
  // The schema allows such a key where it is, so only the plainest slips count against it.
  if (finding.severity !== "error") return syntax === "yaml" ? [levelChanges] : [nearbyMoves];
  if (syntax === "yaml")
    return isDamaged
      ? forBrokenYaml(finding)
      : [levelChanges, keysInText, unindentedText, dashSlips, punctuationSlips, memberMoves];
  const headers = syntax === "toml" ? [headerSlips] : [];
  if (isDuplicate && isDamaged) return headers;
  if (isDamaged) return [missingQuotes, earlierClosers, laterClosers, extraClosers];
  return [...headers, memberMoves];
}

/** The edits worth trying for one finding. May throw `Pending`. */
export function candidatesFor(context: SlipContext, finding: Finding): Slip[] {
  return findersFor(context, finding).flatMap((find) => find(context, finding));
}
