import { type SchemaNode, splitFragment } from "@schemafit/core/schema";
import { parsePointer } from "@schemafit/syntax";

const plain = (text: string): string => text.replace(/[^\p{L}\p{N}_.-]+/gu, "-").replace(/^-|-$/g, "");

/** The file's own name, never its folder or its query. */
function fileName(node: SchemaNode): string {
  const last = node.site.resource.document.file.uri
    .replace(/\?.*/, "")
    .replace(/\/+$/, "")
    .replace(/.*[/:]/, "");
  const [, decoded] = splitFragment(`#${last}`);
  return plain(decoded.replace(/(?:\.schema)?\.(?:json[c5]?|ya?ml|toml)$/i, "")) || "schema";
}

/** Names a subschema among the definitions as its author did; then with its file's name, then with a number. */
export function definitionName(node: SchemaNode, isTaken: (name: string) => boolean): string {
  const file = fileName(node);
  const step = plain(parsePointer(node.site.pointer).findLast((each) => !/^\d+$/.test(each)) ?? "");
  if (step && !isTaken(step)) return step;
  const stem = step ? `${file}-${step}` : file;
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}`;
  return name;
}
