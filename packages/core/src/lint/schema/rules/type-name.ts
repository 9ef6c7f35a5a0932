import { fold } from "@schemafit/syntax";
import { literal, quote } from "../../../explain/phrases.ts";
import { respell } from "../change.ts";
import { defineRule } from "../rule.ts";

const NAMES_ELSEWHERE = {
  integer: "int int32 int64 long short uint bigint",
  number: "float double decimal real numeric num",
  boolean: "bool",
  string: "str text char date datetime",
  array: "list tuple set sequence",
  object: "dict dictionary map hash record mapping struct obj",
  null: "none nil",
};

const MEANT = new Map(
  Object.entries(NAMES_ELSEWHERE).flatMap(([type, names]) => names.split(" ").map((name) => [name, type] as const)),
);

export const typeName = defineRule({
  id: "lint/type-name",
  severity: "error",
  summary: "`type` has the name that another language gives to a type.",
  why: "JSON Schema knows seven types: `string`, `number`, `integer`, `boolean`, `array`, `object` and `null`. The last is a string too, so in YAML it needs quotes.",
  examples: {
    bad: [
      { text: `{ "type": «"int"» }`, fixed: `{ "type": "integer" }` },
      { text: `{ "type": ["string", «null»] }`, fixed: `{ "type": ["string", "null"] }` },
    ],
    good: [`{ "type": ["integer", "null"] }`],
  },
  keywords: ["type"],
  *check({ raw: { type = [] } }) {
    const names = Array.isArray(type) ? type : [type];
    for (const [index, name] of names.entries()) {
      const meant = name === null ? "null" : typeof name === "string" && MEANT.get(fold(name));
      if (!meant) continue;
      const at = Array.isArray(type) ? ["type", index] : ["type"];
      yield {
        at,
        isOfValue: true,
        message: `${literal(name)} is not the name of a type; did you mean ${quote(meant)}?`,
        help: `change it to ${quote(meant)}`,
        fix: names.includes(meant) ? undefined : [respell(at, meant)],
        explainsError: true,
      };
    }
  },
});
