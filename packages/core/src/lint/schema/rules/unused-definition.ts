import { isObject, own, toPointer, type Value } from "@schemafit/syntax";
import { quote } from "../../../explain/phrases.ts";
import { DEFINITION_KEYWORDS } from "../../../model/keywords.ts";
import { isRawSchema } from "../../../schema/subschemas.ts";
import { splitFragment } from "../../../schema/uri.ts";
import { pointerMeant } from "../pointer-meant.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline } from "../subschema.ts";
import { assertingKeys } from "../vocabulary.ts";

/** Every pointer that a string in the file leads to or through: also those of extensions, such as `discriminator`. */
const pointersUsed = oncePer((file: SchemaOutline) => {
  const { document } = file.schema;
  const used = new Set<string>();
  const values: Value[] = [document.root.raw];
  for (const value of values) {
    if (Array.isArray(value) || isObject(value)) for (const part of Object.values(value)) values.push(part);
    if (typeof value !== "string" || !value.includes("#") || value.length > 1000) continue;
    const [, fragment] = splitFragment(value);
    // What a misspelt reference was meant for is not a second mistake.
    const meant =
      value.startsWith("#/") && !document.find(document.root, fragment)
        ? pointerMeant(file, document.root, fragment)
        : undefined;
    const steps = (meant ?? fragment).split("/");
    for (let length = 2; length <= steps.length; length++) used.add(steps.slice(0, length).join("/"));
  }
  return used;
});

const hasName = (definition: Value): boolean =>
  ["$id", "id", "$anchor", "$dynamicAnchor"].some((keyword) => typeof own(definition, keyword) === "string");

export const unusedDefinition = defineRule({
  id: "lint/unused-definition",
  severity: "info",
  summary: "Nothing in the file refers to a definition.",
  why: "It is left over, or a reference to it was forgotten. A file that holds only definitions, and a definition with an `$id` or an anchor, are taken to be for other files.",
  examples: {
    bad: [`{ "required": ["user"], "$defs": { «"user"»: {} } }`],
    good: [`{ "items": { "$ref": "#/$defs/user" }, "$defs": { "user": {} } }`, `{ "$defs": { "user": {} } }`],
  },
  keywords: DEFINITION_KEYWORDS,
  *check({ raw, node, file }) {
    const { pointer, resource } = node.site;
    if (assertingKeys(file.schema.root).every((key) => key === "type")) return;
    for (const holder of DEFINITION_KEYWORDS) {
      const definitions = raw[holder];
      for (const [name, definition] of Object.entries(isObject(definitions) ? definitions : {})) {
        const fromRoot = pointer + toPointer([holder, name]);
        const isUsed = [fromRoot, fromRoot.slice(resource.pointer.length)].some((each) => pointersUsed(file).has(each));
        if (isUsed || name.startsWith("//") || hasName(definition) || !isRawSchema(definition)) continue;
        const message = `nothing in this file refers to the definition ${quote(name)}`;
        yield { at: [holder, name], message, help: "refer to it, or remove it unless another file needs it" };
      }
    }
  },
});
