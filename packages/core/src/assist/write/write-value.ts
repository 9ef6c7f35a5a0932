import {
  isObject,
  lineEndOf,
  Opaque,
  type Parsed,
  type Syntax,
  type Value,
  writeKey,
  writeScalar,
} from "@schemafit/syntax";
import { indentStepOf } from "../context/layout.ts";
import { keySeparator, type Slot } from "../context/slots/slot.ts";
import { joined, type Template } from "./template.ts";

/** How to write at one place of a text. */
export interface Style extends Pick<Slot, "layout" | "margin"> {
  readonly syntax: Syntax;
  readonly step: string;
  readonly lineEnd: string;
  /** For strings that hold more than their text: those of snippets. */
  readonly writeText?: (text: string, style: Style, isKey: boolean) => Template;
}

export function styleAt({ text, syntax }: Parsed, { layout, margin }: Pick<Slot, "layout" | "margin">): Style {
  return { syntax, layout, margin, step: indentStepOf(text, syntax === "yaml"), lineEnd: lineEndOf(text) };
}

/** TOML has no null, JSON no infinity, and a YAML tag means nothing elsewhere. */
export function canHold(value: Value, syntax: Syntax): boolean {
  if (value === null) return syntax !== "toml";
  if (typeof value === "number") return Number.isFinite(value) || ["yaml", "toml", "json5"].includes(syntax);
  if (Array.isArray(value) || isObject(value)) return Object.values(value).every((each) => canHold(each, syntax));
  return !(value instanceof Opaque);
}

export function writeMember(key: Template, value: Template, syntax: Syntax): Template {
  const startsBelow = typeof value[0] === "string" && /^[\r\n]/.test(value[0]);
  return [...key, startsBelow ? ":" : keySeparator(syntax), ...value];
}

/** One entry of a collection, written in the style that its place calls for. */
export type Entry = (style: Style) => Template;

export const itemEntry =
  (write: Entry): Entry =>
  (style) =>
    style.layout === "flow"
      ? write(style)
      : ["- ", ...write({ ...style, layout: "block", margin: `${style.margin}  ` })];

export const memberEntry =
  (key: string, write: Entry): Entry =>
  (style) =>
    writeMember(
      style.writeText?.(key, style, true) ?? [writeKey(key, style.syntax)],
      write(style.layout === "flow" ? style : { ...style, layout: "below-key" }),
      style.syntax,
    );

/** Lays entries out. In JSON, each has a line of its own unless they are the plain items of a list. */
export function writeCollection(
  kind: "object" | "array" | "array of objects",
  entries: readonly Entry[],
  style: Style,
): Template {
  const { syntax, layout, margin, step, lineEnd } = style;
  const [open, close] = kind === "object" ? (["{", "}"] as const) : (["[", "]"] as const);
  const all = (at: Style, separator: string): Template =>
    joined(
      entries.map((write) => write(at)),
      separator,
    );
  if (entries.length === 0) return [open + close];
  if (layout === "block") return all(style, lineEnd + margin);
  const inner = { ...style, margin: margin + step };
  const below = lineEnd + inner.margin;
  if (layout === "below-key") return [below, ...all(inner, below)];
  if (["json", "jsonc", "json5"].includes(syntax) && kind !== "array")
    return [open + below, ...all(inner, `,${below}`), lineEnd + margin + close];
  const pad = kind === "object" && syntax !== "jsonl" ? " " : "";
  return [open + pad, ...all(style, ", "), pad + close];
}

/** The value as the format and the place call for. `canHold` must be true of it. */
export function writeValue(value: Value, style: Style): Template {
  if (typeof value === "string" && style.writeText) return style.writeText(value, style, false);
  if (Array.isArray(value)) {
    const items = value.map((item) => itemEntry((at) => writeValue(item, at)));
    return writeCollection(value.some(isObject) ? "array of objects" : "array", items, style);
  }
  if (!isObject(value))
    return [value instanceof Opaque ? "" : writeScalar(value, style.syntax, { inFlow: style.layout === "flow" })];
  const members = Object.entries(value).map(([key, held]) => memberEntry(key, (at) => writeValue(held, at)));
  return writeCollection("object", members, style);
}
