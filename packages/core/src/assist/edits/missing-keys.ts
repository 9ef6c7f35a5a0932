import {
  applyEdits,
  type Document,
  type Edit,
  loadParser,
  locate,
  type Parsed,
  type Path,
  toPointer,
  valueAt,
  writeKey,
} from "@schemafit/syntax";
import { Judge } from "../../explain/diagnose/judge.ts";
import type { Schema } from "../../schema/schema.ts";
import { isInData } from "../context/layout.ts";
import { applicableAt, applicableTo } from "../context/narrow.ts";
import { documentAt } from "../context/path-at.ts";
import { errorCount } from "../context/probe.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";
import { blankValue } from "../write/blank-value.ts";
import { plainText } from "../write/template.ts";
import { styleAt, writeMember } from "../write/write-value.ts";
import { appendMembers } from "./append-members.ts";

export interface Addition {
  readonly path: Path;
  readonly keys: readonly string[];
  readonly edits: readonly Edit[];
}

function additionsFor(schema: Schema, parsed: Parsed, document: Document, pointer: string): Addition[] {
  const missing = new Judge()
    .mistakes([schema.root], document.value)
    .filter((mistake) => mistake.kind === "missing")
    .filter(({ path }) => toPointer(path) === pointer);
  const path = missing[0]?.path;
  const located = path && locate(document.tree(), path);
  const object = located?.node;
  if (!path || object?.kind !== "object" || located?.usedAt) return [];
  const at = applicableAt(schema.root, document.value, path);
  const needed = missing.flatMap(({ options }) => (options.length === 1 ? options.flat() : []));
  const alternatives = missing.find(({ options }) => options.length > 1)?.options ?? [[]];

  return alternatives.map((alternative) => {
    const keys = [...new Set([...needed, ...alternative])];
    const edits = appendMembers(parsed, object, path.length === 0, (margin) => {
      // Nobody is at the cursor to fill a blank YAML value in, and it would be read as null.
      const style = styleAt(parsed, { layout: "flow", margin });
      return keys.map((key) => {
        const value = blankValue(applicableTo(at, key), style);
        return plainText(writeMember([writeKey(key, parsed.syntax)], value, parsed.syntax));
      });
    });
    return { path, keys, edits };
  });
}

/** Ways to add the keys that the object at `pointer` lacks, in the document at an offset: one for each choice. */
export async function addMissingKeys(subject: Subject, offset: number, pointer: string): Promise<Addition[]> {
  const { parsed } = subject;
  const document = documentAt(parsed, offset);
  if (!document) return [];
  const additions = await askSchema(subject, document, (schema) => additionsFor(schema, parsed, document, pointer));
  const parser = await loadParser(parsed.syntax);
  return (additions ?? []).filter(({ path, keys, edits }) => {
    if (!edits.every((edit) => isInData(parsed, edit))) return false;
    const after = parser.parse(applyEdits(parsed.text, edits));
    const value = after.documents[parsed.documents.indexOf(document)]?.value ?? null;
    return errorCount(after) <= errorCount(parsed) && keys.every((key) => valueAt(value, [...path, key]) !== undefined);
  });
}
