import type { Finding } from "../../finding.ts";
import { MAX_NESTING } from "../../limits.ts";
import type { Range } from "../../text/range.ts";

/** Unwinds the parser when the text is past a limit. */
export class Refusal {
  constructor(readonly finding: Finding) {}
}

export function tooDeep(range: Range): Refusal {
  const message = `lists and mappings are nested more than ${MAX_NESTING} levels deep`;
  return new Refusal({ rule: "syntax/too-deep", severity: "error", range, message });
}

export function pastAliasLimit(range: Range, message: string): Refusal {
  return new Refusal({ rule: "load/limit", severity: "error", range, message });
}
