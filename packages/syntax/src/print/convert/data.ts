import type { Node, ScalarNode } from "../../parse/document.ts";
import type { Finding } from "../../parse/finding.ts";
import type { PlainValue } from "../../parse/yaml/scalars.ts";
import type { Range } from "../../text/range.ts";
import { ExactNumber, isNumeric } from "../../value/number.ts";
import { Opaque } from "../../value/value.ts";
import { byKey } from "../rows.ts";

export const TARGETS = ["json", "jsonl", "yaml", "toml"] as const;
export type Target = (typeof TARGETS)[number];

const TARGET_NAMES: Readonly<Record<Target, string>> = {
  json: "JSON",
  jsonl: "JSON Lines",
  yaml: "YAML",
  toml: "TOML",
};

/** A value for the writers: keys are in the author's order, numeric ones too, and numbers keep their spelling. */
export type Data = PlainValue | Data[] | Map<string, Data>;

export interface ConvertibleData {
  readonly text: string;
  readonly target: Target;
  readonly sortKeys?: boolean;
  /** What the target cannot hold, by its offset, so that an alias does not repeat it. */
  readonly obstacles: Map<number, Finding>;
}

export function refuse(
  { obstacles, target }: ConvertibleData,
  { start, end }: Range,
  what: string,
  help?: string,
): void {
  const message = `${TARGET_NAMES[target]} cannot hold ${what}`;
  obstacles.set(start, { rule: "load/convert", severity: "error", range: { start, end }, message, help });
}

export function toData(node: Node, reading: ConvertibleData): Data {
  if (node.kind === "scalar") return toScalar(node, reading);
  if (node.kind === "array") return node.items.map((item) => toData(item, reading));
  const entries = new Map<string, Data>();
  for (const { key, keyRange, node: member } of reading.sortKeys ? byKey(node.members) : node.members) {
    checkText(key, keyRange, reading);
    entries.set(key, toData(member, reading));
  }
  return entries;
}

function checkText(text: string, range: Range, reading: ConvertibleData): void {
  if (reading.target === "toml" && /\p{Cs}/u.test(text)) refuse(reading, range, "half of a surrogate pair");
}

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;

function toScalar(node: ScalarNode, reading: ConvertibleData): PlainValue {
  const { value } = node;
  const toToml = reading.target === "toml";
  if (value instanceof Opaque) {
    refuse(
      reading,
      node,
      `a value with the tag ${value.tag}`,
      "only the program that defines the tag knows its meaning",
    );
    return null;
  }
  if (value === null && toToml) refuse(reading, node, "null", "leave it out, or give it a value");
  if (typeof value === "string") checkText(value, node, reading);
  if (!isNumeric(value)) return value;

  const written = reading.text.slice(node.start, node.end);
  if (typeof value === "number" && !Number.isFinite(value)) {
    if (reading.target.startsWith("json"))
      refuse(reading, node, `the number ${written}`, "write it as a string, or as null");
    return value;
  }
  const digits = JSON_NUMBER.test(written) ? written : String(value);
  const text = written.includes(".") && /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
  if (toToml && !fitsToml(text)) refuse(reading, node, "a number that needs more than 64 bits", "write it as a string");
  return new ExactNumber(text);
}

function fitsToml(number: string): boolean {
  if (!/^-?\d+$/.test(number)) return Number.isFinite(Number(number));
  return number.length <= 20 && BigInt.asIntN(64, BigInt(number)) === BigInt(number);
}
