import type { Finding, Located, Parsed, Path, Value } from "@schemafit/syntax";
import type { Setting } from "../../explain/wording/wording.ts";
import type { RuleDoc } from "../../model/rule-doc.ts";
import type { Checked } from "../lint-input.ts";
import type { Suspect } from "./suspects.ts";
import type { DataRuleId } from "./wanted.ts";

/** A place in a document, with what is needed to speak of it. */
export interface Spot extends Located {
  readonly parsed: Parsed;
  readonly path: Path;
  /** The value may not be quoted, in the message or in a fix. */
  readonly isSecret: boolean;
}

export type Words = Pick<Finding, "message" | "help" | "fix" | "related">;

/** Paths start at `root`, which for JSON Lines is the list of lines. */
export interface Subject {
  readonly root: Value;
  spotAt(path: Path): Spot;
}

export interface Report {
  readonly path: Path;
  /** The key is at fault rather than its value. */
  readonly isOfKey?: boolean;
  /** Called only for the reports that are shown, since it needs the tree. */
  words(spot: Spot): Words;
}

/** A rule that gives words to what the shared walk has found. */
export interface ValueRule extends RuleDoc {
  readonly id: DataRuleId;
  report(suspect: Suspect, subject: Subject): Iterable<Report>;
}

/** A scalar or key without quotes. */
export interface BareScalar {
  readonly written: string;
  readonly path: Path;
  readonly isKey: boolean;
  /** How the items of the list that holds it are written. */
  neighbours(): readonly string[];
  /** Whether a list beside it in its object has the same text, as the allowed values beside a default do. */
  isAmongChoices(): boolean;
}

/** A rule about how a scalar is spelt. */
export interface TextRule extends RuleDoc {
  readonly id: DataRuleId;
  check(
    scalar: BareScalar,
    parsed: Parsed,
    setting: Setting,
    reader: Pick<Checked, "kind" | "yaml">,
  ): Omit<Words, "fix"> | undefined;
}
