import type { Bound, Facts, ListedValue, Prose } from "@schemafit/core/assist";
import { literal, shorten, shortListOf } from "@schemafit/core/explain";
import { stringify, type Value } from "@schemafit/syntax";
import type { MarkupContent } from "vscode-languageserver";
import { MarkupKind } from "./lsp-values.ts";
import { code, escaped, link, literalCode, safeMarkdown } from "./markdown.ts";

interface Markup {
  readonly kind: MarkupKind;
  strong(text: string): string;
  code(text: string): string;
  /** Safe also where the Markdown that follows makes a table of its line. */
  valueBeforeProse(text: string): string;
  prose(prose: Prose): string;
  link(label: string, address: string): string;
}

/** What there is to say of a key or a value. */
export interface Topic {
  readonly facts?: Partial<Facts>;
  readonly details?: readonly Prose[];
  readonly current?: ListedValue;
  readonly content?: Prose;
  readonly schema?: { readonly name: string; readonly uri: string };
}

const MARKDOWN: Markup = {
  kind: MarkupKind.Markdown,
  strong: (text) => `**${escaped(text.trim().replace(/\s+/g, " "))}**`,
  code: literalCode,
  valueBeforeProse: code,
  prose: safeMarkdown,
  link,
};
const PLAIN: Markup = {
  kind: MarkupKind.PlainText,
  strong: String,
  code: String,
  valueBeforeProse: String,
  prose: ({ text }) => text,
  link: (label, address) => (address.startsWith("file:") ? label : address),
};
const VALUES_SHOWN = 20;
const EXAMPLES_SHOWN = 5;
const LONGEST_VALUE = 200;

const BOUND_LABELS: Readonly<Record<Bound, string>> = {
  minimum: "Minimum",
  exclusiveMinimum: "Greater than",
  maximum: "Maximum",
  exclusiveMaximum: "Less than",
  multipleOf: "Multiple of",
  minLength: "Minimum length",
  maxLength: "Maximum length",
  pattern: "Pattern",
  format: "Format",
  minItems: "Minimum items",
  maxItems: "Maximum items",
  uniqueItems: "Unique items",
  minProperties: "Minimum keys",
  maxProperties: "Maximum keys",
};

const labelled = (label: string, text: string): string => text && `${label}: ${text}`;
const shown = (value: Value, markup: Markup): string => markup.code(shorten(stringify(value), LONGEST_VALUE));

function allowedValues(
  label: string,
  values: readonly ListedValue[],
  current: ListedValue | undefined,
  markup: Markup,
): string {
  if (!values.some((each) => each.description && each !== current))
    return labelled(
      label,
      shortListOf(
        values.map(({ value }) => shown(value, markup)),
        "or",
        VALUES_SHOWN,
      ),
    );
  const lines = values.slice(0, VALUES_SHOWN).map(({ value, description }) => {
    const brief = description && {
      ...description,
      text: description.text
        .trim()
        .split(/\n\s*\n/, 1)
        .join()
        .replace(/\s+/g, " "),
    };
    return `- ${shown(value, markup)}${brief ? `: ${markup.prose(brief)}` : ""}`;
  });
  const more = values.length > VALUES_SHOWN ? [`- and ${values.length - VALUES_SHOWN} more`] : [];
  return [`${label}:`, ...lines, ...more].join("\n");
}

function paragraphsOf({ facts = {}, details = [], current, content }: Topic, markup: Markup): (string | undefined)[] {
  const { title, description, deprecation, manual, types = [], values = [], examples = [], bounds = [] } = facts;
  const limits = bounds.map(([keyword, value]) =>
    labelled(BOUND_LABELS[keyword], typeof value === "string" ? markup.code(value) : shown(value, markup)),
  );
  return [
    content && markup.prose(content),
    title?.trim() && markup.strong(title),
    deprecation === undefined
      ? ""
      : `${markup.strong("Deprecated.")} ${markup.prose({ text: deprecation, isMarkdown: false })}`,
    description && markup.prose(description),
    ...details.map(markup.prose),
    current?.description &&
      labelled(markup.valueBeforeProse(literal(current.value)), markup.prose(current.description)),
    labelled("Type", types.map(markup.code).join(" or ")),
    allowedValues("Allowed values", values, current, markup),
    allowedValues("Allowed items", facts.itemValues ?? [], undefined, markup),
    limits.join(", "),
    facts.default === undefined ? "" : labelled("Default", shown(facts.default, markup)),
    labelled(
      "Examples",
      examples
        .slice(0, EXAMPLES_SHOWN)
        .map((each) => shown(each, markup))
        .join(", "),
    ),
    manual && /^https?:\/\//.test(manual) ? markup.link("Documentation", manual) : "",
  ];
}

/** For hover and completion; nothing when the schema says nothing. */
export function documentation(topic: Topic, asMarkdown: boolean): MarkupContent | undefined {
  const markup = asMarkdown ? MARKDOWN : PLAIN;
  const paragraphs = paragraphsOf(topic, markup).filter(Boolean);
  const { schema } = topic;
  if (paragraphs.length === 0) return undefined;
  if (schema && /^(?:https?|file):/.test(schema.uri))
    paragraphs.push(labelled("Schema", markup.link(schema.name.split("/").at(-1) || schema.name, schema.uri)));
  return { kind: markup.kind, value: paragraphs.join("\n\n") };
}
