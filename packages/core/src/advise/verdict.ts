import type { Value } from "@schemafit/syntax";
import type { Evaluation } from "../evaluate/evaluation.ts";
import type { Advice } from "./advise.ts";

export interface Verdict {
  /** The value to explain; absent when the document is valid. */
  readonly rejected?: Value;
  readonly advice: readonly Advice[];
  readonly run: Evaluation;
}
