import { isObject, type JsonObject, own, parseJsonFast, type Value, writeKey, writeScalar } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import { type Prose, proseOf, typesOf } from "../context/facts.ts";
import { type Applicable, applicableTo } from "../context/narrow.ts";
import { joined, parseTemplate, plainText, type Template } from "../write/template.ts";
import { canHold, memberEntry, type Style, writeValue } from "../write/write-value.ts";

/** One of a schema's `defaultSnippets`. */
export interface Snippet {
  readonly label?: string;
  readonly description?: Prose;
  /** Its strings hold tab stops; one that starts with `^` is JSON text. */
  readonly body: Value;
  /** The body is YAML text, to be inserted as it stands. */
  readonly isYaml?: boolean;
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
      const value = typeof text === "string" ? bodyOfText(text) : own(entry, "body");
      const isYaml = typeof text === "string" && value === undefined && !/^\s*(?:[[{"]|$)/.test(text);
      const body = isYaml ? text : value;
      const description = proseOf(own(entry, "markdownDescription"), own(entry, "description"));
      return body === undefined
        ? []
        : [{ label: typeof label === "string" ? label : undefined, description, body, isYaml }];
    });
}

function writeRaw(template: Template, style: Style): Template {
  const value = parseJsonFast(plainText(template));
  const usable = value !== undefined && canHold(value, style.syntax) ? value : plainText(template);
  const text = plainText(writeValue(usable, { ...style, layout: "flow", writeText: undefined }));
  const first = template.find((part) => typeof part !== "string");
  return [first ? { ...first, text } : text];
}

function writeText(snippet: string, style: Style, isKey: boolean, isText: () => boolean): Template {
  if (!isKey && snippet.startsWith("^")) return writeRaw(parseTemplate(snippet.slice(1)), style);
  const { syntax, layout } = style;
  const template = parseTemplate(snippet);
  const text = plainText(template);
  // Authors write `${1:60}` for a number, since YAML's extension inserts the text as it stands.
  const isOneStop = template.length === 1 && typeof template[0] !== "string";
  if (!isKey && isOneStop && /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(text) && !isText()) return template;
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

/** The strings of a body that stand where the schema takes a string. */
function textsIn(body: Value, at: Applicable): string[] {
  if (typeof body === "string") return typesOf(at).some((type) => type === "string") ? [body] : [];
  const entries = Array.isArray(body) ? [...body.entries()] : Object.entries(isObject(body) ? body : {});
  return entries.flatMap(([step, held]) => textsIn(held, applicableTo(at, step)));
}

function styleFor(body: Value, at: Applicable, style: Style): Style | undefined {
  if (!canHold(body, style.syntax) || !hasDistinctKeys(body)) return undefined;
  return {
    ...style,
    writeText: (text, inner, isKey) => writeText(text, inner, isKey, () => textsIn(body, at).includes(text)),
  };
}

function writeYaml(text: string, { layout, lineEnd, margin, step }: Style): Template | undefined {
  if (layout === "flow") return undefined;
  const lines = text
    .trimEnd()
    .replace(/^\t+/gm, (tabs) => step.repeat(tabs.length))
    .split(/\r?\n/);
  const startsBelow = layout === "below-key" && /^-(?: |$)|:(?: |$)/.test(lines[0] ?? "");
  const separator = lineEnd + margin + (layout === "below-key" ? step : "");
  return [...(startsBelow ? [separator] : []), ...parseTemplate(lines.join(separator))];
}

/** Nothing when the format cannot hold the snippet. May throw `Pending`. */
export function writeSnippet({ body, isYaml }: Snippet, at: Applicable, style: Style): Template | undefined {
  if (isYaml) return writeYaml(String(body), style);
  // A list's snippet often shows just one item.
  const value = isObject(body) && typesOf(at).join() === "array" ? [body] : body;
  const fitted = styleFor(value, at, style);
  return fitted && writeValue(value, fitted);
}

/** The members of a snippet's object, to stand beside the keys that are there. May throw `Pending`. */
export function writeSnippetMembers(members: JsonObject, at: Applicable, style: Style): Template | undefined {
  const fitted = styleFor(members, at, style);
  if (!fitted) return undefined;
  const written = Object.entries(members).map(([key, held]) =>
    memberEntry(key, (inner) => writeValue(held, inner))(fitted),
  );
  return joined(written, style.layout === "flow" ? ", " : style.lineEnd + style.margin);
}
