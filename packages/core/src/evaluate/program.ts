import { ExactNumber, isObject, type JsonType, Opaque, type Value } from "@schemafit/syntax";
import { isUnevaluated } from "../model/keywords.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Check, fail } from "./keyword.ts";
import { KEYWORDS } from "./keywords.ts";

/** What one subschema asks of values of one type. */
export interface Program {
  readonly checks: readonly Check[];
  /** The keyword of each check. */
  readonly keywords: readonly string[];
  /** It has an `unevaluated…` keyword. */
  readonly needsSeen: boolean;
}

const TYPES: readonly JsonType[] = ["string", "number", "boolean", "null", "array", "object"];
const RANKED = new Map(KEYWORDS.map((keyword) => [keyword.name as string, keyword]));

/** The keyword that failures give for the schema `false`. */
export const FALSE_SCHEMA = "false";

function typeIndex(value: Value): number {
  if (typeof value === "string") return 0;
  if (typeof value === "number") return 1;
  if (typeof value === "boolean") return 2;
  if (value === null) return 3;
  if (Array.isArray(value)) return 4;
  if (value instanceof ExactNumber) return 1;
  return value instanceof Opaque ? -1 : 5;
}

function prepare(node: SchemaNode, type: JsonType): Program {
  const { raw } = node;
  if (raw === true) return { checks: [], keywords: [], needsSeen: false };
  if (raw === false)
    return { checks: [(_, _run, _seen, facts) => fail(facts)], keywords: [FALSE_SCHEMA], needsSeen: false };
  if (!isObject(raw)) throw node.broken(undefined, "a schema must be an object, true or false");
  const present = [];
  for (const name of Object.keys(raw)) {
    const entry = RANKED.get(name);
    if (entry && (entry.appliesTo ?? type) === type) present.push(entry);
  }
  const checks: Check[] = [];
  const keywords: string[] = [];
  for (const keyword of present.sort((a, b) => a.rank - b.rank)) {
    const held = node.get(keyword.name);
    const check = held === undefined ? undefined : keyword.prepare(held, node, type);
    if (!check) continue;
    checks.push(check);
    keywords.push(keyword.name);
  }
  return { checks, keywords, needsSeen: keywords.some(isUnevaluated) };
}

/** Nothing for a value that is not judged. */
export function programFor(node: SchemaNode, value: Value): Program | undefined {
  // Whatever an unjudged value turns out to be, `false` refuses it: `colour: !Ref Red` is still an unknown key.
  const index = node.raw === false ? 0 : typeIndex(value);
  if (index < 0) return undefined;
  node.programs[index] ??= prepare(node, TYPES[index] ?? "object");
  return node.programs[index] as Program;
}

export interface PreparedCheck {
  readonly keyword: string;
  readonly type: JsonType;
  readonly check: Check;
}

/** For the fast paths, which reuse the evaluator's checks. Throws for a broken subschema. */
export function checksOf(node: SchemaNode, type: JsonType): PreparedCheck[] {
  const { checks, keywords } = prepare(node, type);
  return checks.map((check, index) => ({ keyword: keywords[index] ?? "", type, check }));
}

export const everyCheckOf = (node: SchemaNode): PreparedCheck[] => TYPES.flatMap((type) => checksOf(node, type));
