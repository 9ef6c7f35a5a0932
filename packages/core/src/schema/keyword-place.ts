import { LineIndex, locate, type Path, parsePointer, toPointer } from "@schemafit/syntax";
import type { SchemaNode } from "./node.ts";

export interface SchemaPlace {
  readonly file: string;
  readonly pointer: string;
  /** Absent for a schema that was handed in as a value. */
  readonly line?: number;
  readonly column?: number;
}

const lineIndexes = new WeakMap<object, LineIndex>();

/** Where something in a subschema is written; for reports that name many places in one file. */
export function placeOfKeyword({ site }: SchemaNode, steps: Path): SchemaPlace {
  const { name: file, source } = site.resource.document.file;
  const pointer = site.pointer + toPointer(steps);
  if (!source) return { file, pointer };
  const lines = lineIndexes.get(source) ?? new LineIndex(source.text);
  lineIndexes.set(source, lines);
  const { node, member } = locate(source.document.tree(), parsePointer(pointer));
  const { line, column } = lines.span(member?.keyRange ?? node);
  return { file, pointer, line, column };
}
