import { isInteger, isNumeric } from "@schemafit/syntax";
import { fail, type Prepare } from "../keyword.ts";

const TYPE_NAMES: readonly unknown[] = ["null", "boolean", "integer", "number", "string", "array", "object"];

export const type: Prepare = (raw, schema, actual) => {
  const allowed = Array.isArray(raw) ? raw : [raw];
  if (allowed.includes(actual)) return undefined;
  if (!allowed.every((name) => TYPE_NAMES.includes(name))) {
    throw schema.broken("type", `type must be one of ${TYPE_NAMES.join(", ")}`);
  }
  const mayBeInteger = actual === "number" && allowed.includes("integer");
  return (value, _run, _seen, facts) => (mayBeInteger && isNumeric(value) && isInteger(value)) || fail(facts);
};
