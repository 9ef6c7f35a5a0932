import { onNewLines } from "../rows.ts";
import { writeKey, writeScalar } from "../scalar.ts";
import type { Data } from "./data.ts";

/** YAML allows no longer key without a `?` before it. */
const LONGEST_KEY = 1024;

export function toFlowYaml(data: Data, inFlow = false): string {
  if (Array.isArray(data)) return `[${data.map((item) => toFlowYaml(item, true)).join(", ")}]`;
  if (!(data instanceof Map)) return writeScalar(data, "yaml", { inFlow });
  const entries = Array.from(data, ([key, item]) => `${keyOf(key, " ")}: ${toFlowYaml(item, true)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

function keyOf(key: string, beforeColon: string): string {
  const written = writeKey(key, "yaml");
  return written.length > LONGEST_KEY ? `? ${written}${beforeColon}` : written;
}

const isNested = (data: Data): data is Data[] | Map<string, Data> =>
  Array.isArray(data) ? data.length > 0 : data instanceof Map && data.size > 0;

/** The first line has no margin, so that it can follow a dash. */
export function toBlockYaml(data: Data, step: string, margin = ""): string {
  if (!isNested(data)) return fitsBlock(data) ? literalBlock(data, margin || step) : toFlowYaml(data);
  const newLine = `\n${margin}`;
  if (Array.isArray(data)) return data.map((item) => `- ${toBlockYaml(item, step, `${margin}  `)}`).join(newLine);
  const entries = Array.from(data, ([key, item]) => {
    const gap = isNested(item) ? newLine + step : " ";
    return `${keyOf(key, newLine)}:${gap}${toBlockYaml(item, step, margin + step)}`;
  });
  return entries.join(newLine);
}

// White space at the edges is left to quotes, where no editor trims it and no indicator has to explain it.
const NOT_FOR_BLOCK = /^\s|[ \t]$|[ \t]\n|\n\n$|(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

const fitsBlock = (data: Data): data is string =>
  typeof data === "string" && data.includes("\n") && !NOT_FOR_BLOCK.test(data);

function literalBlock(text: string, margin: string): string {
  return `|${text.endsWith("\n") ? "" : "-"}${onNewLines(text.replace(/\n$/, "").split("\n"), margin)}`;
}
