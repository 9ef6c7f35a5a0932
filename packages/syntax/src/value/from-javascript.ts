import { JobError } from "../model/job-error.ts";
import { MAX_NESTING } from "../model/limits.ts";
import { parseNumber } from "./number.ts";
import { toPointer } from "./pointer.ts";
import { type JsonObject, setOwn, type Value } from "./value.ts";

/** A caller's value as JSON would carry it: `toJSON` is used, `undefined` members are left out, a bigint is a number. */
export function fromJavaScript(root: unknown, name: string, isFiniteOnly = false): Value {
  const path: (string | number)[] = [];
  const inside = (step: string | number, member: unknown): Value => {
    if (path.push(step) > MAX_NESTING) {
      throw new JobError(`${name} contains itself, or is nested more than ${MAX_NESTING} levels deep`, {
        rule: "load/limit",
      });
    }
    const converted = convert(member);
    path.pop();
    return converted;
  };
  const convert = (given: unknown): Value => {
    const toJson: unknown = typeof given === "object" && given !== null && "toJSON" in given && given.toJSON;
    const value: unknown = typeof toJson === "function" ? toJson.call(given) : given;
    if (isFiniteOnly && typeof value === "number" && !Number.isFinite(value))
      throw new JobError(`${name} is not JSON: ${toPointer(path) || "the root"} is ${value}`);
    if (value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean")
      return value;
    if (typeof value === "bigint") return parseNumber(String(value));
    if (Array.isArray(value)) return Array.from(value, (item, index) => inside(index, item));
    if (typeof value !== "object" || Symbol.iterator in value) {
      const kind = typeof value === "object" ? value.constructor.name : typeof value;
      throw new JobError(`${name} is not JSON: ${toPointer(path) || "the root"} is of type ${kind}`);
    }
    const object: JsonObject = {};
    for (const [key, member] of Object.entries(value))
      if (member !== undefined) setOwn(object, key, inside(key, member));
    return object;
  };
  return convert(root);
}

/** Also refuses `NaN` and `Infinity`, which a schema may use as a bound but no JSON text can hold. */
export const jsonFromJavaScript = (root: unknown, name: string): Value => fromJavaScript(root, name, true);
