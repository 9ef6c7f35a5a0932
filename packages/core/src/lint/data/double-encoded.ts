import { subjectOf } from "../../explain/phrases.ts";
import type { ValueRule } from "./rule.ts";

export const doubleEncoded: ValueRule = {
  id: "data/double-encoded",
  severity: "warning",
  summary: "A string holds a JSON object or list.",
  why: "It was most likely serialised twice. Every reader has to parse it again, and no schema or query sees inside it.",
  examples: {
    bad: [String.raw`{ "payload": «"{\"id\": 7}"» }`],
    good: [
      `{ "payload": { "id": 7 }, "note": "[1]", "greeting": "{name}" }`,
      {
        schema: `{ "properties": { "payload": { "type": "string" } } }`,
        text: String.raw`{ "payload": "{\"id\": 7}" }`,
      },
    ],
  },
  *report({ path }) {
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
