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
import { keySeparator } from "../context/probe.ts";
import type { Slot } from "../context/slots/slot.ts";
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

function entriesOf(value: Value, style: Style): Template[] {
  const isBlock = style.layout !== "flow";
  if (Array.isArray(value)) {
    const itemStyle: Style = isBlock ? { ...style, layout: "block", margin: `${style.margin}  ` } : style;
    return value.map((item) => [isBlock ? "- " : "", ...writeValue(item, itemStyle)]);
  }
  return Object.entries(isObject(value) ? value : {}).map(([key, held]) => {
    const name = style.writeText?.(key, style, true) ?? [writeKey(key, style.syntax)];
    return writeMember(name, writeValue(held, isBlock ? { ...style, layout: "below-key" } : style), style.syntax);
  });
}

export function writeMember(key: Template, value: Template, syntax: Syntax): Template {
  const startsBelow = typeof value[0] === "string" && /^[\r\n]/.test(value[0]);
  return [...key, startsBelow ? ":" : keySeparator(syntax), ...value];
}

/** The value as the format and the place call for. `canHold` must be true of it. */
export function writeValue(value: Value, style: Style): Template {
  const { syntax, layout, margin, step, lineEnd } = style;
  if (typeof value === "string" && style.writeText) return style.writeText(value, style, false);
  if (!Array.isArray(value) && !isObject(value))
    return [value instanceof Opaque ? "" : writeScalar(value, syntax, { inFlow: layout === "flow" })];

  const [open, close] = Array.isArray(value) ? (["[", "]"] as const) : (["{", "}"] as const);
  const held = Object.values(value);
  if (held.length === 0) return [open + close];
  if (layout === "block") return joined(entriesOf(value, style), lineEnd + margin);
  const inner = { ...style, margin: margin + step };
  const below = lineEnd + inner.margin;
  if (layout === "below-key") return [below, ...joined(entriesOf(value, inner), below)];
  const isSpread = ["json", "jsonc", "json5"].includes(syntax) && (isObject(value) || held.some(isObject));
  if (isSpread) return [open + below, ...joined(entriesOf(value, inner), `,${below}`), lineEnd + margin + close];
  const pad = isObject(value) && syntax !== "jsonl" ? " " : "";
  return [open + pad, ...joined(entriesOf(value, style), ", "), pad + close];
}
