import { equal, type Value } from "@schemafit/syntax";
import { listOf } from "../../../explain/phrases.ts";
import { isSizeLimit, traitsOf } from "../../../model/keywords.ts";
import { rename } from "../change.ts";
import { ownTypes, typeNames } from "../in-force.ts";
import { defineRule } from "../rule.ts";

const TYPES = ["string", "integer", "array", "object"];

/** `format` also names kinds of number, and other rules report the keywords that depend on a neighbour. */
function typeOfKeyword(key: string): string | undefined {
  const { appliesTo, role } = traitsOf(key) ?? {};
  if ((role !== "assertion" && role !== "applicator") || key === "format" || key === "additionalItems")
    return undefined;
  return appliesTo === "number" ? "integer" : appliesTo;
}

const BOUND_ENDINGS = new Map([
  ["string", "Length"],
  ["array", "Items"],
  ["object", "Properties"],
]);

/** It would demand nothing even of the right type, or is a generator's habit. */
function isIdle(key: string, value: Value | undefined, types: readonly string[]): boolean {
  if (key.endsWith("Properties") && typeof value === "boolean") return value || !types.includes("array");
  if (key === "uniqueItems") return value === false;
  if (isSizeLimit(key) && traitsOf(key)?.limit === "lower") return value === 0;
  return value === undefined || value === true || equal(value, {}) || equal(value, []);
}

/** The same bound on the size of the type that is there. */
function counterpartOf(key: string, types: readonly string[]): string | undefined {
  const [ending, other] = types.flatMap((type) => BOUND_ENDINGS.get(type) ?? []);
  return ending && !other && /^m(?:in|ax)/.test(key) ? key.slice(0, 3) + ending : undefined;
}

export const inapplicableKeyword = defineRule({
  id: "lint/inapplicable-keyword",
  severity: "warning",
  summary: "A keyword is for a type that the schema does not allow.",
  why: "Each keyword checks values of one type and lets all others pass, so this one never checks anything.",
  examples: {
    bad: [
      { text: `{ "type": "array", «"minLength"»: 1 }`, fixed: `{ "type": "array", "minItems": 1 }` },
      `{ "type": "array", «"properties"»: { "name": { "type": "string" } } }`,
    ],
    good: [`{ "type": ["string", "array"], "minLength": 1, "minItems": 1 }`],
  },
  keywords: ["type"],
  *check({ node, raw }) {
    const types = ownTypes(node);
    if (!types) return;
    for (const wanted of TYPES.filter((type) => !types.includes(type))) {
      const keys = Object.keys(raw).filter(
        (key) => typeOfKeyword(key) === wanted && !isIdle(key, node.get(key), types),
      );
      const [first] = keys;
      if (first === undefined) continue;
      const renamed = keys.flatMap((key) => {
        const to = counterpartOf(key, types);
        return to && raw[to] === undefined && fitsSize(raw[key]) ? [{ key, to }] : [];
      });
      const canRename = renamed.length === keys.length;
      const elsewhere = types.includes("array")
        ? 'move it into "items", or change the type'
        : "remove it, or change the type";
      yield {
        at: [first],
        message: `${listOf(keys, "and")} ${keys.length > 1 ? "apply" : "applies"} only to ${wanted === "integer" ? "number" : wanted}s, but the type is ${typeNames(types)}`,
        help: canRename
          ? `use ${listOf(
              renamed.map(({ to }) => to),
              "and",
            )}`
          : elsewhere,
        fix: canRename ? renamed.map(({ key, to }) => rename([key], to)) : undefined,
      };
    }
  },
});

const fitsSize = (value: Value | undefined): boolean => Number.isInteger(value) && Number(value) >= 0;
