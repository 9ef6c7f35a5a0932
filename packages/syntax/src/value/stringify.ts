import { concatenate } from "../text/concatenate.ts";
import { isNumeric } from "./number.ts";
import { isObject, Opaque, type Value } from "./value.ts";

/** Like `JSON.stringify`, but exact numbers keep every digit and a tagged node gives its content. */
export function stringify(value: Value, indent = 0): string {
  const step = " ".repeat(indent);
  const print = (each: Value, margin: string): string => {
    if (each instanceof Opaque) return print(each.content, margin);
    if (isNumeric(each) && typeof each !== "number") return each.text;
    if (!Array.isArray(each) && !isObject(each)) return JSON.stringify(each);
    const inner = margin + step;
    const [open, close] = Array.isArray(each) ? "[]" : "{}";
    const parts = Array.isArray(each)
      ? each.map((item) => print(item, inner))
      : Object.entries(each).map(([key, item]) => `${JSON.stringify(key)}:${step && " "}${print(item, inner)}`);
    return parts.length === 0
      ? `${open}${close}`
      : `${open}${inner}${concatenate(parts, `,${inner}`)}${margin}${close}`;
  };
  return print(value, indent > 0 ? "\n" : "");
}
