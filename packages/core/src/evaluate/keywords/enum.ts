import { canonicalKey, isObject, type JsonType, Opaque, typeOf, type Value } from "@schemafit/syntax";
import { type Check, fail, type Prepare } from "../keyword.ts";

function holdsOpaque(value: Value): boolean {
  if (Array.isArray(value)) return value.some(holdsOpaque);
  return isObject(value) ? Object.values(value).some(holdsOpaque) : value instanceof Opaque;
}

const isPrimitive = (value: Value): boolean => typeof value !== "object" || value === null;

function isAmong(allowed: readonly Value[], type: JsonType): Check {
  const ofType = allowed.filter((each) => typeOf(each) === type);
  const primitives = new Set(ofType.filter(isPrimitive));
  const others = new Set(ofType.filter((each) => !isPrimitive(each)).map(canonicalKey));
  if (others.size === 0) return (value, _run, _seen, facts) => primitives.has(value) || fail(facts);
  return (value, run, _seen, facts) => {
    if (primitives.has(value) || others.has(canonicalKey(value))) return true;
    if (!holdsOpaque(value)) return fail(facts);
    run.guesses++;
    return true;
  };
}

export const constKeyword: Prepare = (raw, _schema, type) => isAmong([raw], type);

export const enumKeyword: Prepare = (raw, schema, type) => {
  if (!Array.isArray(raw)) throw schema.broken("enum", "enum must be a list");
  return isAmong(raw, type);
};
