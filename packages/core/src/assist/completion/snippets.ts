import { isObject, type JsonObject, own, parseJsonFast, type Value, writeKey, writeScalar } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import { type Prose, proseOf } from "../context/facts.ts";
import { parseTemplate, plainText, type Template } from "../write/template.ts";
import { canHold, type Style, writeValue } from "../write/write-value.ts";

/** One of a schema's `defaultSnippets`. */
export interface Snippet {
  readonly label?: string;
  readonly description?: Prose;
  /** Its strings hold tab stops; one that starts with `^` is JSON text. */
  readonly body: Value;
}

/** The text of `bodyText` as a body: stops that stand outside strings become `^` strings. */
function bodyOfText(text: string): Value | undefined {
  const stringOrStop = /"(?:[^"\\]|\\.)*"|\$\d+|\$\{\d+[^}]*\}/g;
  return parseJsonFast(text.replace(stringOrStop, (part) => (part[0] === '"' ? part : JSON.stringify(`^${part}`))));
}

export function snippetsOf(nodes: readonly SchemaNode[]): Snippet[] {
  return nodes
    .flatMap((node) => [node.annotation("defaultSnippets")].flat())
    .filter((entry): entry is JsonObject => isObject(entry))
    .flatMap((entry) => {
      const [label, text] = [own(entry, "label"), own(entry, "bodyText")];
      const body = typeof text === "string" ? bodyOfText(text) : own(entry, "body");
      const description = proseOf(own(entry, "markdownDescription"), own(entry, "description"));
      return body === undefined ? [] : [{ label: typeof label === "string" ? label : undefined, description, body }];
    });
}

function writeRaw(template: Template, style: Style): Template {
  const value = parseJsonFast(plainText(template));
  const usable = value !== undefined && canHold(value, style.syntax) ? value : plainText(template);
  const text = plainText(writeValue(usable, { ...style, layout: "flow", writeText: undefined }));
  const first = template.find((part) => typeof part !== "string");
  return [first ? { ...first, text } : text];
}

function writeText(snippet: string, style: Style, isKey: boolean): Template {
  if (!isKey && snippet.startsWith("^")) return writeRaw(parseTemplate(snippet.slice(1)), style);
  const { syntax, layout } = style;
  const template = parseTemplate(snippet);
  const text = plainText(template);
  const written = isKey ? writeKey(text, syntax) : writeScalar(text, syntax, { inFlow: layout === "flow" });
  const isBlankInYaml = text === "" && template.length > 0 && layout !== "flow" && !isKey;
  if (written === text || isBlankInYaml) return template;
  const escaped = (piece: string): string => writeScalar(`"${piece}`, syntax).slice('"\\"'.length, -1);
  return [
    '"',
    ...template.map((part) => (typeof part === "string" ? escaped(part) : { ...part, text: escaped(part.text) })),
    '"',
  ];
}

/** Keys that differ only in their stops would be inserted as one key twice. */
function hasDistinctKeys(body: Value): boolean {
  if (!isObject(body)) return !Array.isArray(body) || body.every(hasDistinctKeys);
  const keys = Object.keys(body).map((key) => plainText(parseTemplate(key)));
  return new Set(keys).size === keys.length && Object.values(body).every(hasDistinctKeys);
}

/** Nothing when the format cannot hold the snippet. */
export function writeSnippet({ body }: Snippet, style: Style): Template | undefined {
  return canHold(body, style.syntax) && hasDistinctKeys(body) ? writeValue(body, { ...style, writeText }) : undefined;
}
