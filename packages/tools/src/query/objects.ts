import { type Document, isObject, type JsonObject, type Node, Opaque, setOwn, type Value } from "@schemafit/syntax";

/** JavaScript lists the keys that are whole numbers first, whenever they were added. */
const mayJumpAhead = (key: string): boolean => key.charAt(0) >= "0" && key.charAt(0) <= "9";

/** An object that lists its keys in the order given. It must not be changed. */
export function objectOf(entries: readonly (readonly [string, Value])[]): JsonObject {
  const object: JsonObject = {};
  for (const [key, value] of entries) setOwn(object, key, value);
  if (!entries.some(([key]) => mayJumpAhead(key))) return object;
  const keys = [...new Set(entries.map(([key]) => key))];
  return new Proxy(object, { ownKeys: () => keys });
}

/** A document as a query sees it: with keys in the order written, and a YAML custom tag standing for its content. */
export const queriedValue = (document: Document): Value =>
  isAsWritten(document.value) ? document.value : asWritten(document.tree());

function isAsWritten(value: Value): boolean {
  if (typeof value !== "object") return true;
  if (Array.isArray(value)) return value.every(isAsWritten);
  if (!isObject(value)) return !(value instanceof Opaque);
  for (const key in value) if (mayJumpAhead(key) || !isAsWritten(value[key] ?? null)) return false;
  return true;
}

function asWritten(node: Node): Value {
  if (node.kind === "scalar") return withoutTags(node.value);
  if (node.kind === "array") return node.items.map(asWritten);
  return objectOf(node.members.map((member) => [member.key, asWritten(member.node)]));
}

function withoutTags(value: Value): Value {
  if (value instanceof Opaque) return withoutTags(value.content);
  if (Array.isArray(value)) return value.map(withoutTags);
  return isObject(value) ? objectOf(Object.entries(value).map(([key, item]) => [key, withoutTags(item)])) : value;
}
