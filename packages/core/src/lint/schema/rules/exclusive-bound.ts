import { isNumeric } from "@schemafit/syntax";
import { literal } from "../../../explain/phrases.ts";
import { insertBefore, remove, rename } from "../change.ts";
import { DRAFT_4, DRAFT_7 } from "../drafts.ts";
import { defineRule } from "../rule.ts";

const BOUNDS = [
  ["exclusiveMinimum", "minimum"],
  ["exclusiveMaximum", "maximum"],
] as const;

export const exclusiveBound = defineRule({
  id: "lint/exclusive-bound",
  severity: "error",
  summary: "`exclusiveMinimum` or `exclusiveMaximum` has the form of another draft.",
  why: "In draft 4 it is a flag on `minimum` or `maximum`. Since draft 6 it is the bound itself.",
  examples: {
    bad: [
      {
        text: `{ ${DRAFT_7}, "minimum": 0, «"exclusiveMinimum"»: true }`,
        fixed: `{ ${DRAFT_7}, "exclusiveMinimum": 0 }`,
      },
      {
        text: `{ ${DRAFT_4}, «"exclusiveMaximum"»: 1 }`,
        fixed: `{ ${DRAFT_4}, "exclusiveMaximum": true, "maximum": 1 }`,
      },
    ],
    good: [`{ ${DRAFT_4}, "minimum": 0, "exclusiveMinimum": true }`],
  },
  keywords: ["exclusiveMinimum", "exclusiveMaximum"],
  *check({ raw, node: { dialect } }) {
    for (const [exclusive, plain] of BOUNDS) {
      const [written, bound] = [raw[exclusive], raw[plain]];
      const at = [exclusive];
      if (dialect.name === "draft4" && isNumeric(written)) {
        yield {
          at,
          message: `${exclusive} must be true or false in draft4, where ${plain} holds the bound`,
          help: `write "${plain}": ${literal(written)} and "${exclusive}": true`,
          fix: bound === undefined ? [insertBefore(at, exclusive, true), rename(at, plain)] : undefined,
          explainsError: true,
        };
      } else if (dialect.name !== "draft4" && typeof written === "boolean") {
        const canMove = written && isNumeric(bound);
        yield {
          at,
          message: `${exclusive} must be the bound itself in ${dialect.name}; it was a flag only in draft4`,
          help: canMove
            ? `write "${exclusive}": ${literal(bound)} instead of ${plain}`
            : "give it a number, or remove it",
          fix: canMove ? [remove(at), rename([plain], exclusive)] : written ? undefined : [remove(at)],
          explainsError: true,
        };
      }
    }
  },
});
