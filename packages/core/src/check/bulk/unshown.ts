import type { Severity } from "@schemafit/syntax";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { type Level, levelOf } from "../../model/levels.ts";
import type { RuleLevels } from "../../model/options.ts";
import { type Remark, repeatKey, repeatKeyOf } from "../../model/repeat-key.ts";

/** Which of a stream's problems will only be counted, and so need no words. Plain data, so that it can cross threads. */
export interface Hidden {
  readonly errors: boolean;
  /** Warnings and hints. */
  readonly others: boolean;
  /** Each mistake after this many of its kind. */
  readonly repeatsAfter?: number;
}

/** How often one mistake was found, by its `repeatKey`. */
export type Counted = Map<string, { readonly severity: Severity; count: number }>;

const WARNINGS = /^data\/|^schema\/deprecated$/;
const MOST_KINDS = 20_000;

/** Counts the problems of a stream that nobody will see. It must meet the lines in their order, though not all of them. */
export class UnshownCounter {
  readonly #reported = new Map<string, number>();
  readonly #levels = new Map<string, Level>();

  constructor(private readonly rules: RuleLevels | undefined) {}

  /** Adds one line's remarks to `counted`. False, with nothing added, when one of them may be shown. */
  count(remarks: readonly Remark[], hidden: Hidden, counted: Counted): boolean {
    const keys = remarks.map(repeatKey);
    const isHidden = ({ rule }: Remark, at: number): boolean => {
      const level = this.#levelOf(rule);
      if (level === "off" || (level === "error" ? hidden.errors : hidden.others)) return true;
      return hidden.repeatsAfter !== undefined && (this.#reported.get(keys[at] ?? "") ?? 0) >= hidden.repeatsAfter;
    };
    if (!remarks.every(isHidden)) return false;
    remarks.forEach(({ rule }, at) => {
      const [severity, key = ""] = [this.#levelOf(rule), keys[at]];
      const known = counted.get(key);
      if (known) known.count++;
      else if (severity !== "off") counted.set(key, { severity, count: 1 });
    });
    return true;
  }

  noteReported(diagnostics: readonly Diagnostic[]): void {
    for (const key of diagnostics.map(repeatKeyOf)) {
      const count = this.#reported.get(key) ?? 0;
      if (count > 0 || this.#reported.size < MOST_KINDS) this.#reported.set(key, count + 1);
    }
  }

  #levelOf(rule: string): Level {
    let level = this.#levels.get(rule);
    if (!level) {
      level = levelOf(this.rules, rule, WARNINGS.test(rule) ? "warning" : "error");
      this.#levels.set(rule, level);
    }
    return level;
  }
}
