import { type Node, Opaque, withScalar } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import type { Reader } from "../kind.ts";
import { unjudged } from "../placeholders.ts";
import { booleanIn, numberIn, readAgainst, typesOf } from "../read-against.ts";

/** The long form of an intrinsic function is as open as its tag, and a scalar is cast to its property's type. */
function change(node: Node, schemas: readonly SchemaNode[]): Node {
  if (node.kind === "object")
    return node.members.length === 1 && /^(?:Ref$|Fn::(?!ForEach))/.test(node.members[0]?.key ?? "")
      ? unjudged(node)
      : node;
  if (node.kind === "array" || node.value === null || node.value instanceof Opaque) return node;
  const [types, text] = [typesOf(schemas), String(node.value)];
  const flag = types.has("boolean") ? booleanIn(text) : undefined;
  const number = types.has("number") || types.has("integer") ? numberIn(text) : undefined;
  return withScalar(node, flag ?? number ?? (types.has("string") ? text : node.value));
}

export const reader: Reader = { reread: ({ document }, schema) => readAgainst(document, schema, { change }) };
