import { isObject, JobError, printable, type Value } from "@schemafit/syntax";
import type { Paint } from "../../colour.ts";

export interface Style {
  readonly paint: Paint;
  /** Escape the characters that JSON allows but a terminal would obey. */
  readonly onTerminal: boolean;
  /** For looking at, not for parsing: infinity and NaN are shown as they are. */
  readonly isLoose?: boolean;
}

function quote(text: string, { onTerminal }: Style): string {
  return onTerminal ? printable(JSON.stringify(text)) : JSON.stringify(text);
}

function scalar(value: Value, style: Style): string {
  if (typeof value === "string") return style.paint.green(quote(value, style));
  if (typeof value === "number" && !Number.isFinite(value) && !style.isLoose) {
    throw new JobError(`the result holds ${value}, which JSON cannot express`, { help: "--raw and --table print it" });
  }
  return Object.is(value, -0) ? "-0" : `${value}`;
}

export function jsonOnOneLine(value: Value, style: Style): string {
  if (Array.isArray(value)) return `[${value.map((item) => jsonOnOneLine(item, style)).join()}]`;
  if (!isObject(value)) return scalar(value, style);
  let members = "";
  for (const key in value) {
    members += `${members && ","}${style.paint.cyan(quote(key, style))}:${jsonOnOneLine(value[key] ?? null, style)}`;
  }
  return `{${members}}`;
}

interface Open {
  readonly entries: Iterator<readonly [string | number, Value]>;
  readonly closing: string;
  left: number;
}

/** Indented JSON, a line at a time, so that a huge result is never one string and a screen takes only its share. */
export function* jsonLines(root: Value, style: Style): Generator<string> {
  const open: Open[] = [];
  const begin = (label: string, value: Value, comma: string): string => {
    const margin = "  ".repeat(open.length);
    const isList = Array.isArray(value);
    const size = isList ? value.length : isObject(value) ? Object.keys(value).length : 0;
    if (size === 0) return `${margin}${label}${jsonOnOneLine(value, style)}${comma}`;
    const entries = isList ? value.entries() : Object.entries(value ?? {}).values();
    open.push({ entries, closing: `${margin}${isList ? "]" : "}"}${comma}`, left: size });
    return `${margin}${label}${isList ? "[" : "{"}`;
  };
  yield begin("", root, "");
  for (let current = open.at(-1); current; current = open.at(-1)) {
    const { done, value: entry } = current.entries.next();
    if (done) {
      open.pop();
      yield current.closing;
    } else {
      const [key, value] = entry;
      const label = typeof key === "string" ? `${style.paint.cyan(quote(key, style))}: ` : "";
      yield begin(label, value, --current.left > 0 ? "," : "");
    }
  }
}
