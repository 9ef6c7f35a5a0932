import { fold, isNumeric, isObject, likelyMeant, parseNumber, slip, typeOf, type Value } from "@schemafit/syntax";
import { expand, listedValues, matching, requiredKeys } from "../../evaluate/applicable.ts";
import type { Evaluation } from "../../evaluate/evaluation.ts";
import { isCode, keepsDigits } from "../caveat.ts";
import type { Constraint, Mistake, Question, Repair, WrongValue } from "../mistake.ts";

import { shortlist } from "../rank/shortlist.ts";

type Base = Constraint & Pick<Mistake, "path" | "condition">;

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** The listed words that `written` could be a slip for. */
function wordsLike(written: string, listed: readonly Value[]): string[] {
  const words = shortlist(listed, written).filter((each) => typeof each === "string");
  const isWrittenAsCode = isCode(written, listed.length);
  return words.filter((word) => (isWrittenAsCode ? fold(word) === fold(written) : keepsDigits(written, word)));
}

function* candidateRepairs(value: Value, listed: readonly Value[]): Generator<Repair> {
  if (typeof value === "string") {
    // Among listed values, "3.10" and 3.1 are two versions.
    const isSameNumber = listed.length === 0 || !/\.\d+0$/.test(value);
    if (JSON_NUMBER.test(value) && isSameNumber) yield { kind: "unquote", value: parseNumber(value), cost: 0.5 };
    if (/^(?:true|false)$/i.test(value)) yield { kind: "unquote", value: /^t/i.test(value), cost: 0.5 };
    const [meant, rival] = likelyMeant(value, wordsLike(value, listed));
    if (meant !== undefined && rival === undefined)
      yield { kind: "respell", value: meant, cost: slip(value, meant) ?? 0 };
    // YAML 1.1 read these as booleans, and people still write them so.
    if (/^(?:yes|no|on|off)$/i.test(value)) yield { kind: "respell", value: /^(?:yes|on)$/i.test(value), cost: 5 };
  }
  if (isNumeric(value) || typeof value === "boolean") yield { kind: "quote", value: String(value), cost: 10 };
  if (value !== null && !Array.isArray(value)) yield { kind: "wrap", value: [value], cost: 20 };
}

export function wrongValue(base: Base, { schemas, value }: Question, run: Evaluation): WrongValue {
  const { schema, keyword } = base;
  const listed = listedValues(schema) ?? [];
  const isListing = keyword === "enum" || keyword === "const";
  const isWrongType = keyword === "type" || (isListing && !listed.some((each) => typeOf(each) === typeOf(value)));
  let repair: Repair | undefined;
  for (const candidate of isWrongType || isListing ? candidateRepairs(value, listed) : []) {
    if (!schemas.every((each) => run.accepts(each, candidate.value))) continue;
    repair = candidate;
    break;
  }
  return {
    kind: "value",
    path: base.path,
    schema,
    keyword,
    condition: base.condition,
    value,
    wants: [{ schema, keyword }],
    isWrongType,
    repair,
  };
}

/** `not: { required: […] }` forbids keys rather than a value, so it is reported at the last of those keys. */
export function forbiddenKeys(base: Base, value: Value, run: Evaluation): Mistake[] | undefined {
  const forbidden = base.keyword === "not" && base.schema.child("not");
  if (!forbidden || !isObject(value)) return undefined;
  const parts = expand([forbidden], matching(value, run));
  const named = new Set(parts.flatMap(requiredKeys));
  const keys = Object.keys(value).filter((key) => named.has(key));
  const last = keys.at(-1);
  if (last === undefined || parts.some((part) => keys.some((key) => part.property(key)))) return undefined;
  const isEachForbidden = keys.every((key) => run.accepts(forbidden, Object.fromEntries([[key, value[key] ?? null]])));
  if (isEachForbidden) return keys.map((key) => ({ ...base, kind: "key", path: [key] }));
  return [{ ...base, kind: "key", path: [last], clashesWith: keys.slice(0, -1) }];
}
