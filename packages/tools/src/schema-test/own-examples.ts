import type { SchemaDocument, SchemaNode } from "@schemafit/core/schema";
import { locate, parsePointer, parseText } from "@schemafit/syntax";
import { documentAt, type Example, type TestText, testText } from "./example.ts";
import { isLocal } from "./subjects.ts";

/** Each entry of each `examples` keyword, as a valid example of the subschema that it stands in. */
export async function ownExamples(subjects: readonly SchemaNode[]): Promise<Example[]> {
  const texts = new Map<SchemaDocument, TestText>();
  const examples: Example[] = [];
  for (const against of subjects) {
    const { pointer, resource } = against.site;
    const { uri, name, source } = resource.document.file;
    if (!source || !isLocal(against) || !Array.isArray(against.annotation("examples"))) continue;
    const text = texts.get(resource.document) ?? testText(uri, name, await parseText(uri, source.text));
    texts.set(resource.document, text);
    const { node } = locate(source.document.tree(), [...parsePointer(pointer), "examples"]);
    for (const [index, item] of (node.kind === "array" ? node.items : []).entries()) {
      const document = documentAt(item);
      examples.push({
        name: `#${pointer}/examples/${index}`,
        text,
        document,
        against,
        valid: true,
        isLikeAFile: pointer === "",
      });
    }
  }
  return examples;
}
