import type { Edit, Value } from "@schemafit/syntax";
import type { Facts, Prose } from "../context/facts.ts";
import type { Template } from "../write/template.ts";

/** One thing that can be typed in a slot. */
export interface Suggestion {
  readonly kind: "key" | "value" | "snippet" | "alias" | "schema";
  readonly label: string;
  readonly template: Template;
  readonly detail?: string;
  readonly description?: Prose;
  /** Of a key. */
  readonly facts?: Facts;
  /** Of a value or an alias. */
  readonly value?: Value;
  /** What the user would type to get it, if that is not its label. */
  readonly word?: string;
  /** Edits elsewhere that go with it. */
  readonly edits?: readonly Edit[];
  /** There is more to offer where the cursor lands. */
  readonly reopens?: boolean;
  readonly isDeprecated?: boolean;
  /** Lower comes first; equals keep their order. */
  readonly rank: number;
}

export const RANK = { required: 0, requiredInABranch: 1, usual: 2, other: 3, deprecated: 4 } as const;
