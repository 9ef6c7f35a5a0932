import type { Value } from "@schemafit/syntax";
import type { Facts } from "../context/facts.ts";
import { plainText, stop, type Template } from "./template.ts";
import { canHold, type Style, writeValue } from "./write-value.ts";

const ZEROS: Readonly<Record<string, Value>> = { boolean: false, integer: 0, number: 0, null: null };

/** An empty object or list, with the cursor inside. */
export function openCollection(type: "object" | "array", { layout, lineEnd, margin, step }: Style): Template {
  if (layout === "flow") return type === "object" ? ["{", stop(), "}"] : ["[", stop(), "]"];
  return [`${layout === "below-key" ? lineEnd + margin + step : ""}${type === "array" ? "- " : ""}`, stop()];
}

/** What to put after a new key: its only value, its default, or an empty value of its type. */
export function blankValue({ values, types, default: usual }: Facts, style: Style): Template {
  const [only, rival] = values;
  if (only && !rival && types.length <= 1 && canHold(only.value, style.syntax)) return writeValue(only.value, style);
  const selected = (value: Value): Template => [stop(plainText(writeValue(value, style)))];
  if (usual !== undefined && typeof usual !== "object" && canHold(usual, style.syntax)) return selected(usual);
  const [type = "string", second] = types.length > 1 ? types.filter((each) => each !== "null") : types;
  if (type === "object" || type === "array") {
    if (!second || style.layout === "flow") return openCollection(type, style);
  }
  if (style.layout !== "flow") return [stop()];
  const zero = Object.hasOwn(ZEROS, type) ? (only?.value ?? ZEROS[type]) : undefined;
  return zero !== undefined && canHold(zero, style.syntax) ? selected(zero) : ['"', stop(), '"'];
}
