import type { Facts, Prose } from "../context/facts.ts";
import type { Template } from "../write/template.ts";

/** One thing that can be typed in a slot. */
export interface Suggestion {
  readonly kind: "key" | "value" | "snippet";
  readonly label: string;
  readonly template: Template;
  readonly detail?: string;
  readonly description?: Prose;
  /** Of a key. */
  readonly facts?: Facts;
  readonly isDeprecated?: boolean;
  /** Lower comes first; equals keep their order. */
  readonly rank: number;
}

export const RANK = { required: 0, requiredInABranch: 1, usual: 2, other: 3, deprecated: 4 } as const;
