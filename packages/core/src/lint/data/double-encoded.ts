import { subjectOf } from "../../explain/phrases.ts";
import type { ValueRule } from "./rule.ts";

const HOLDS_ONLY_STRINGS = /^(?:env|environment|annotations|labels|headers)$/i;

export const doubleEncoded: ValueRule = {
  id: "data/double-encoded",
  severity: "warning",
  summary: "A string holds a JSON object or list.",
  why: "It was most likely serialised twice. Every reader has to parse it again, and no schema or query sees inside it. Environment variables, annotations, labels and headers can hold only strings, and are left alone. Unless you set its level, the rule runs only on records: JSON Lines, a JSON list of objects, or such a list under a key like `data` or `items`.",
  examples: {
    bad: [String.raw`[{ "payload": «"{\"id\": 7}"» }]`],
    good: [
      `[{ "payload": { "id": 7 }, "note": "[1]", "greeting": "{name}" }]`,
      {
        schema: `{ "items": { "properties": { "payload": { "type": "string" } } } }`,
        text: String.raw`[{ "payload": "{\"id\": 7}" }]`,
      },
    ],
  },
  *report({ path }) {
    if (HOLDS_ONLY_STRINGS.test(String(path.at(-2)))) return;
    yield {
      path,
      words: (spot) => {
        const kind = String(spot.node.value).startsWith("[") ? "list" : "object";
        return {
          message: `${subjectOf(spot.path)} is a string that holds a JSON ${kind}`,
          help: `write the ${kind} itself, or say in a schema that a string is meant`,
        };
      },
    };
  },
};
