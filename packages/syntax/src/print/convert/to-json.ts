import { concatenate } from "../../text/concatenate.ts";
import { writeScalar } from "../scalar.ts";
import type { Data } from "./data.ts";

/** On one line when there is no `step`. */
export function toJson(data: Data, step?: string, margin = step === undefined ? "" : "\n"): string {
  if (!Array.isArray(data) && !(data instanceof Map)) return writeScalar(data, "json");
  const inner = margin + (step ?? "");
  const [open, close] = Array.isArray(data) ? "[]" : "{}";
  const entries = Array.isArray(data)
    ? data.map((item) => toJson(item, step, inner))
    : Array.from(data, ([key, item]) => `${JSON.stringify(key)}:${margin && " "}${toJson(item, step, inner)}`);
  return entries.length === 0
    ? `${open}${close}`
    : `${open}${inner}${concatenate(entries, `,${inner}`)}${margin}${close}`;
}
