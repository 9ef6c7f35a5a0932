import { REFERENCE_KEYWORDS } from "../model/keywords.ts";
import type { SchemaNode } from "./node.ts";

/** What a subschema's references lead to. Throws `Pending` while a document loads. */
export const targetsOf = (node: SchemaNode): SchemaNode[] =>
  REFERENCE_KEYWORDS.flatMap((keyword) => node.target(keyword) ?? []);
