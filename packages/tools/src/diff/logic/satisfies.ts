import { sizeOf } from "@schemafit/core/schema";
import {
  canonicalKey,
  compareNumbers,
  isMultipleOf,
  isNumeric,
  isObject,
  own,
  typeOf,
  type Value,
} from "@schemafit/syntax";
import { ANYTHING, firstPart, type Literal, type Term } from "./terms.ts";

/** Thrown for a term whose schema could not be had. */
export class Unknowable {}

type Holds = (literal: Literal, value: Value) => boolean;

/** Whether a value satisfies a term, where `holds` tells that of its parts. */
export function satisfies(term: Term, value: Value, holds: Holds): boolean {
  if (term.type && term.type !== typeOf(value)) return false;
  switch (term.kind) {
    case "type":
      return true;
    case "all":
      for (const part of term.parts) if (!holds(part, value)) return false;
      return true;
    case "exactly-one":
      return term.parts.filter((part) => holds(part, value)).length === 1;
    case "among":
      return term.values.has(canonicalKey(value));
    case "above": {
      const beyond = isNumeric(value) ? compareNumbers(value, term.limit) : Number.NaN;
      return term.orEqual ? beyond >= 0 : beyond > 0;
    }
    case "multiple":
      return isNumeric(value) && isMultipleOf(value, term.step);
    case "size":
      return sizeOf(value) >= term.least;
    case "pattern":
      return term.pattern.test(String(value));
    case "format":
      return term.format.test(String(value));
    case "member":
    case "item": {
      const child = own(value, term.kind === "member" ? term.key : term.index);
      return child !== undefined && holds(firstPart(term), child);
    }
    case "some-member": {
      const [keys = ANYTHING, values = ANYTHING] = term.parts;
      return isObject(value) && Object.entries(value).some(([key, child]) => holds(keys, key) && holds(values, child));
    }
    case "some-items":
      return (
        Array.isArray(value) &&
        value.slice(term.from).filter((item) => holds(firstPart(term), item)).length >= term.least
      );
    case "repeats":
      return Array.isArray(value) && new Set(value.map(canonicalKey)).size < value.length;
    case "opaque":
      if (!term.test) throw new Unknowable();
      return term.test(value);
  }
}
