import { escapeStep, isObject, own, type Parsed, type Value, valueAt } from "@schemafit/syntax";
import { DEFINITION_KEYWORDS } from "../../model/keywords.ts";
import { DIALECTS } from "../../schema/dialect.ts";
import { proseOf } from "../context/facts.ts";
import { lineAround } from "../context/layout.ts";
import type { Place } from "../context/probe.ts";
import type { Subject } from "../context/schema-of.ts";
import type { Slot } from "../context/slots/slot.ts";
import { type Style, writeValue } from "../write/write-value.ts";
import { RANK, type Suggestion } from "./suggestion.ts";
import { suggestValue } from "./values.ts";

const MODELINE =
  /^[ \t]*#[ \t]*(?:(?:yaml-language-server|schemafit)[ \t]*:.*?\$schema[ \t]*[=:]|:schema[ \t]|\$schema:)[ \t]*(?=\S*$)/;

/** The place of the address in a comment that names a schema. */
export function modelineSlot({ text, syntax }: Parsed, offset: number): Slot | undefined {
  const line = lineAround(text, offset);
  const lead = (syntax === "yaml" || syntax === "toml") && MODELINE.exec(text.slice(line.start, offset))?.[0];
  if (!lead) return undefined;
  const end = offset + text.slice(offset, line.end).search(/\s|$/);
  return { start: line.start + lead.length, end, takes: "value", layout: "flow", margin: "" };
}

/** The catalogs' schemas, as values in a style, or else as bare addresses. */
export async function suggestAddresses({ catalog }: Subject, style?: Style): Promise<Suggestion[]> {
  return ((await catalog?.()) ?? []).map(({ name, description, url }) => ({
    kind: "schema",
    label: name,
    word: url,
    detail: url,
    template: style ? writeValue(url, style) : [url],
    description: proseOf(undefined, description),
    rank: RANK.other,
  }));
}

function definitionsIn(root: Value): [reference: string, definition: Value][] {
  const components = Object.keys(Object(own(root, "components"))).map((group) => ["components", group]);
  const inFragment = (name: string): string => escapeStep(name).replace(/[%# ]/g, encodeURIComponent);
  return [...DEFINITION_KEYWORDS.map((keyword) => [keyword]), ...components].flatMap((path) => {
    const held = valueAt(root, path);
    return Object.entries(isObject(held) ? held : {}).map(([name, definition]): [string, Value] => [
      `#/${[...path, name].map(inFragment).join("/")}`,
      definition,
    ]);
  });
}

/** Values that no meta-schema lists: schemas for `$schema`, and the document's own definitions for `$ref`. */
export async function suggestSchemaWords(subject: Subject, { root, path }: Place, style: Style): Promise<Suggestion[]> {
  if (path.length === 1 && path[0] === "$schema") {
    const drafts = Object.values(DIALECTS)
      .map(({ metaSchema }) => (metaSchema.startsWith("http:") ? metaSchema.replace(/#?$/, "#") : metaSchema))
      .reverse();
    return [...drafts.map((value) => suggestValue({ value }, style)), ...(await suggestAddresses(subject, style))];
  }
  if (path.at(-1) !== "$ref") return [];
  return definitionsIn(root).map(([value, definition]) =>
    suggestValue({ value, description: proseOf(undefined, own(definition, "description")) }, style),
  );
}
