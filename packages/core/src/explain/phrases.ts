import { isNumeric, isObject, type Path, printable, stringify, type Value } from "@schemafit/syntax";

const LONGEST_QUOTE = 60;

export function shorten(text: string, longest = LONGEST_QUOTE): string {
  return text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export const quote = (text: string): string => printable(JSON.stringify(shorten(text)));

/** A value as JSON, cut short. */
export function literal(value: Value): string {
  if (typeof value === "string") return quote(value);
  return shorten(isNumeric(value) ? String(value) : printable(stringify(value)));
}

/** A key as the subject of a sentence: bare when that reads clearly. */
export const keyName = (key: string): string => (/^[\p{L}_$@][\p{L}\d_$@.-]{0,59}$/u.test(key) ? key : quote(key));

/** What to call the value at `path`: `port`, `hosts[2]`, `the document`. */
export function subjectOf(path: Path): string {
  const named = path.findLastIndex((step) => typeof step === "string");
  const indexes = path
    .slice(Math.max(named + 1, path.length - 3))
    .map((index) => `[${index}]`)
    .join("");
  if (named >= 0) return keyName(String(path[named])) + indexes;
  return path.length === 0 ? "the document" : `item ${indexes}`;
}

export function listOf(parts: readonly string[], word: "and" | "or"): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} ${word} ${parts.at(-1)}`;
}

/** Like `listOf`, but a long list ends in a count. */
export function shortListOf(parts: readonly string[], word: "and" | "or", most: number): string {
  return listOf(parts.length <= most + 1 ? parts : [...parts.slice(0, most), `${parts.length - most} more`], word);
}

export const count = (amount: number | string, noun: string): string =>
  `${amount} ${noun}${String(amount) === "1" ? "" : "s"}`;

/** A value with its type: `the string "8080"`, `a list`. */
export function describe(value: Value, isSecret = false): string {
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  if (isObject(value)) return Object.keys(value).length === 0 ? "an empty object" : "an object";
  if (value === null) return "null";
  if (value === "") return "an empty string";
  const type = typeof value === "string" ? "string" : typeof value === "boolean" ? "boolean" : "number";
  return isSecret ? `a ${type} (hidden)` : `the ${type} ${literal(value)}`;
}

/** The first sentence of a schema's prose, on one line. */
export function firstSentence(text: Value | undefined): string | undefined {
  if (typeof text !== "string") return undefined;
  const paragraph = text.trim().split(/\n\s*\n|\n(?=https?:)/, 1)[0] ?? "";
  const line = paragraph.slice(0, 1000).replace(/\s+/g, " ");
  const sentence = /^.{30,}?(?<!\b(?:e\.g|i\.e|etc|vs))\.(?= [A-Z])/.exec(line)?.[0] ?? line;
  return sentence ? printable(shorten(sentence.replace(/\.$/, ""), 200)) : undefined;
}
