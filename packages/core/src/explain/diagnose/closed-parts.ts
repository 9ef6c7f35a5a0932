import {
  type Chooser,
  certain,
  declaredKeys,
  declaredSchemas,
  expand,
  possible,
  requiredKeys,
} from "../../evaluate/applicable.ts";
import { UNION_KEYWORDS } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { UnwantedKey } from "../mistake.ts";

/** A union of one branch leaves no choice. */
const unavoidable: Chooser = (node) =>
  UNION_KEYWORDS.map((keyword) => node.children(keyword)).flatMap((branches) =>
    branches.length === 1 ? branches : [],
  );

/** `additionalProperties` sees only the keys beside it, and `unevaluatedProperties` only those inside its subschema. */
function refuses(node: SchemaNode, key: string): boolean {
  const takes = (each: SchemaNode): boolean => declaredSchemas(each, key).length > 0;
  if (node.get("additionalProperties") === false) return !takes(node);
  if (node.child("unevaluatedProperties")?.raw !== false) return false;
  return !expand([node], possible).some((each) => takes(each) || each.get("additionalProperties") !== undefined);
}

/**
 * Of the keys that `nodes` declare, those that no closed part in force refuses; and whether the schema itself declares
 * or requires the key that it refuses. May throw `Pending`.
 * @param chosen the branches that the author is taken to have meant
 */
export function allowedKeys(
  { path, schema, known }: UnwantedKey,
  schemas: readonly SchemaNode[],
  chosen: readonly SchemaNode[],
  nodes: readonly SchemaNode[],
): Pick<UnwantedKey, "known" | "contradiction"> {
  const key = String(path[0]);
  const inForce = expand([...schemas, ...chosen], certain);
  const closing = [schema, ...inForce];
  const allowed = (known ?? [...declaredKeys(nodes)]).filter(
    (each) => each !== key && !closing.some((node) => refuses(node, each)),
  );
  const always = expand(schemas, unavoidable);
  if (!always.includes(schema) || !refuses(schema, key)) return { known: allowed };
  if (always.some((node) => requiredKeys(node).includes(key))) return { known: allowed, contradiction: "requires" };
  return { known: allowed, contradiction: declaredKeys([...inForce, ...nodes]).has(key) ? "declares" : undefined };
}
