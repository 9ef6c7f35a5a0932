import { canonicalKey, isObject, type JsonObject, type Path } from "@schemafit/syntax";
import type { SchemaDocument } from "../schema/schema-document.ts";
import { forEachSubschema } from "../schema/subschemas.ts";

function firstRepeat(root: JsonObject): Path | undefined {
  const queue: { schema: JsonObject; path: Path }[] = [{ schema: root, path: [] }];
  for (const { schema, path } of queue) {
    const seen = new Set<string>();
    const isRepeat = (key: string): boolean => seen.size === seen.add(key).size;
    const index = Array.isArray(schema.enum) ? schema.enum.map(canonicalKey).findIndex(isRepeat) : -1;
    if (index >= 0) return [...path, "enum", index];
    forEachSubschema(
      schema,
      (each, steps) => isObject(each) && queue.push({ schema: each, path: [...path, ...steps] }),
    );
  }
  return undefined;
}

/** A repeat changes no verdict, but up to draft 7 other validators may refuse the whole schema for it. */
export function repeatedEnumWarning(document: SchemaDocument): string | undefined {
  const { name, value } = document.file;
  const path = document.root.dialect.refHidesSiblings && isObject(value) ? firstRepeat(value) : undefined;
  const place = path && document.place(path);
  if (!place) return undefined;
  return `${name}:${place.line}:${place.column} repeats a value of its enum, for which some validators refuse the schema`;
}
