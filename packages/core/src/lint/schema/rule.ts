import type { Path, Severity } from "@schemafit/syntax";
import type { RuleDoc } from "../../model/rule-doc.ts";
import type { SchemaEdit } from "./change.ts";
import type { Subschema } from "./subschema.ts";

/** All paths start at the subschema that is being checked. */
export interface RuleReport {
  readonly at: Path;
  /** The value is at fault; otherwise its key, if it has one. */
  readonly isOfValue?: boolean;
  readonly message: string;
  readonly help?: string;
  /** Where it is lower than the rule's. */
  readonly severity?: Severity;
  /** The fix is offered only if every change can be made without losing a comment. */
  readonly fix?: readonly SchemaEdit[];
  /** The fix leaves the schema's meaning as it is. */
  readonly isSafe?: boolean;
  /** This says better what the meta-schema has against the same place, and is shown instead. */
  readonly explainsError?: boolean;
  readonly related?: { readonly at: Path; readonly message: string };
}

export interface SchemaRule extends RuleDoc {
  /** The shared walk calls `check` for each subschema with one of these keys; without them, for every subschema. */
  readonly keywords?: readonly string[];
  /** The rule that once reported this. Whoever has turned that off by name has turned this off too. */
  readonly splitFrom?: string;
  /** May throw `Pending`; a `JobError`, from a part that is broken or out of reach, ends this one check. */
  check(subschema: Subschema): Iterable<RuleReport>;
}

export const defineRule = (rule: SchemaRule): SchemaRule => rule;
