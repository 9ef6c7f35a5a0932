import type { RuleDoc } from "../model/rule-doc.ts";

const schema = `{ "properties": { "timeout": {}, "wait": { "deprecated": true } } }`;
const nested = `{ "properties": { "server": { "properties": { "host": {}, "port": {} } } } }`;

/** What the pipeline itself says of documents that their schema accepts. */
export const ADVICE_RULES: readonly RuleDoc[] = [
  {
    id: "schema/deprecated",
    severity: "warning",
    summary: "A key or value is one that the schema marks as deprecated.",
    why: "It still works, but may stop working. The schema's `deprecationMessage`, if it has one, says what to use instead.",
    examples: { bad: [{ schema, text: `{ «"wait"»: 5 }` }], good: [{ schema, text: `{ "timeout": 5 }` }] },
  },
  {
    id: "schema/strict",
    severity: "error",
    summary: "With `--strict`, an object has a key that the schema does not declare.",
    why: "Most schemas allow any other key, so a stray one passes. `--strict` closes every object for which the schema declares properties.",
    examples: {
      bad: [{ schema, args: ["--strict"], text: `{ «"retries"»: 3 }` }],
      good: [{ schema, args: ["--strict"], text: `{ "timeout": 5 }` }],
    },
  },
  {
    id: "data/misplaced-key",
    severity: "warning",
    summary: "An undeclared key is declared one level further in or out.",
    why: "Where a schema allows unknown keys, a key at the wrong depth passes, and the program that reads the file ignores it.",
    examples: {
      bad: [
        {
          schema: nested,
          file: "data.yaml",
          text: "server:\n  host: a\n«port»: 80\n",
          fixed: "server:\n  host: a\n  port: 80\n",
        },
      ],
      good: [{ schema: nested, file: "data.yaml", text: "server:\n  host: a\nretries: 3\n" }],
    },
  },
  {
    id: "data/near-miss-key",
    severity: "warning",
    summary: "An undeclared key is very close to a declared key that is absent.",
    why: "Where a schema allows unknown keys, a misspelt one passes, and the program that reads the file ignores it.",
    examples: {
      bad: [{ schema, text: `{ «"timout"»: 5 }`, fixed: `{ "timeout": 5 }` }],
      good: [{ schema, text: `{ "retries": 3 }` }],
    },
  },
  {
    id: "data/unused-ignore",
    severity: "warning",
    summary: "A `schemafit-ignore` comment suppresses nothing.",
    why: "The problem has gone, or the comment names the wrong rule or line. Left there, it would hide the next real problem.",
    examples: {
      bad: [{ schema, file: "data.yaml", text: "timeout: 5 «# schemafit-ignore schema/deprecated»\n" }],
      good: [{ schema, file: "data.yaml", text: "wait: 5 # schemafit-ignore schema/deprecated\n" }],
    },
  },
];
