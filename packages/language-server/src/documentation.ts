import type { Facts, ListedValue, Prose } from "@schemafit/core/assist";
import { literal, shortListOf } from "@schemafit/core/explain";
import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { code, escaped, safeMarkdown } from "./markdown.ts";

interface Markup {
  readonly kind: MarkupKind;
  strong(text: string): string;
  code(text: string): string;
  prose(prose: Prose): string;
}

const MARKDOWN: Markup = {
  kind: MarkupKind.Markdown,
  strong: (text) => `**${escaped(text.trim().replace(/\s+/g, " "))}**`,
  code,
  prose: safeMarkdown,
};
const PLAIN: Markup = { kind: MarkupKind.PlainText, strong: String, code: String, prose: ({ text }) => text };
const VALUES_SHOWN = 20;

function paragraphsOf(facts: Partial<Facts>, current: ListedValue | undefined, markup: Markup): (string | undefined)[] {
  const { title, description, deprecation, types = [], values = [] } = facts;
  const labelled = (label: string, text: string): string => text && `${label}: ${text}`;
  const allowed = values.map(({ value }) => markup.code(literal(value)));
  return [
    title?.trim() && markup.strong(title),
    deprecation === undefined
      ? ""
      : `${markup.strong("Deprecated.")} ${markup.prose({ text: deprecation, isMarkdown: false })}`,
    description && markup.prose(description),
    current?.description && labelled(markup.code(literal(current.value)), markup.prose(current.description)),
    labelled("Type", types.map(markup.code).join(" or ")),
    labelled("Allowed values", shortListOf(allowed, "or", VALUES_SHOWN)),
    facts.default === undefined ? "" : labelled("Default", markup.code(literal(facts.default))),
  ];
}

/** For hover and completion; nothing when the schema says nothing. */
export function documentation(
  facts: Partial<Facts>,
  asMarkdown: boolean,
  current?: ListedValue,
): MarkupContent | undefined {
  const markup = asMarkdown ? MARKDOWN : PLAIN;
  const value = paragraphsOf(facts, current, markup).filter(Boolean).join("\n\n");
  return value ? { kind: markup.kind, value } : undefined;
}
