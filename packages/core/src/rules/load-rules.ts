import type { RuleDoc } from "../model/rule-doc.ts";

const text = `{ "port": 80 }`;

/** Reasons why the job could not be done. */
export const LOAD_RULES: readonly RuleDoc[] = [
  {
    id: "load/catalog",
    severity: "error",
    summary: "A catalog that you named cannot be read, or is no catalog.",
    why: "Files that it would have matched would pass unchecked. A catalog is a JSON object with a `schemas` list.",
    examples: {
      bad: [{ text, beside: { "catalog.json": "{}" }, args: ["--catalog", "catalog.json"] }],
      good: [{ text, beside: { "catalog.json": `{ "schemas": [] }` }, args: ["--catalog", "catalog.json"] }],
    },
  },
  {
    id: "load/config",
    severity: "error",
    summary: "The config is missing or has a mistake.",
    why: "Nothing is checked with settings that may not be the ones meant. The message gives the place in the config.",
    examples: {
      bad: [{ text, beside: { "schemafit.json": `{ "ignore": "dist" }` } }],
      good: [{ text, beside: { "schemafit.json": `{ "ignore": ["dist"] }` } }],
    },
  },
  {
    id: "load/convert",
    severity: "error",
    summary: "`fmt` cannot write a document without losing part of it.",
    why: "TOML has no null, and JSON has no infinity and no tags. Nothing is written when a value would be dropped or changed.",
    examples: {
      bad: [{ text: `{ "port": null }`, command: "fmt", args: ["--to", "toml"] }],
      good: [{ text: `{ "port": null }`, command: "fmt", args: ["--to", "yaml"] }],
    },
  },
  {
    id: "load/file",
    severity: "error",
    summary: "A file could not be checked, for a reason that has no rule of its own.",
    why: "The message names the cause. All other files are still checked.",
    examples: { bad: [], good: [] },
  },
  {
    id: "load/invalid-schema",
    severity: "error",
    summary: "The file's schema is not a valid schema.",
    why: "A broken schema gives no verdict to rely on. The error is placed in the schema; run `schemafit check` on that file to see all of its mistakes.",
    examples: { bad: [{ text, schema: `{ "type": "dict" }` }], good: [{ text, schema: `{ "type": "object" }` }] },
  },
  {
    id: "load/limit",
    severity: "error",
    summary: "An input is past a limit.",
    why: "Limits on the size of a file, the growth of YAML aliases and the steps of a pattern keep a run from exhausting memory or hanging. `--max-file-size` sets the first.",
    examples: {
      bad: [{ text, args: ["--max-file-size", "10"] }],
      good: [{ text, args: ["--max-file-size", "1MB"] }],
    },
  },
  {
    id: "load/lock",
    severity: "error",
    summary: "The lock file is unusable, or a vendored schema does not match it.",
    why: "Vendored schemas are pinned so that every run uses the same text. `schemafit vendor --update` writes the copies and the lock anew.",
    examples: {
      bad: [{ text: `{ "$schema": "https://example.com/app.json" }`, beside: { "schemafit.lock.json": "[]" } }],
      good: [],
    },
  },
  {
    id: "load/missing",
    severity: "error",
    summary: "A path does not exist, or a folder or glob holds no file to check.",
    why: "A misspelt path in a script would otherwise pass for ever.",
    examples: { bad: [{ text, args: ["other.json"] }], good: [{ text }] },
  },
  {
    id: "load/no-schema",
    severity: "error",
    summary: "With `--require-schema`, no schema applies to a document.",
    why: "Without the flag, such a file is only parsed and linted. `schemafit which FILE` tells how a file's schema is chosen.",
    examples: {
      bad: [{ text, args: ["--require-schema"] }],
      good: [{ text, schema: `{ "type": "object" }`, args: ["--require-schema"] }],
    },
  },
  {
    id: "load/ref-cycle",
    severity: "error",
    summary: "A schema's references go round in a circle on one value.",
    why: "Validation would never end. A schema may refer to itself only for a part of the value, as under `properties` or `items`.",
    examples: {
      bad: [{ text, schema: `{ "allOf": [{ "$ref": "#" }] }` }],
      good: [{ text, schema: `{ "additionalProperties": { "$ref": "#" } }` }],
    },
  },
  {
    id: "load/schema",
    severity: "error",
    summary: "A schema cannot be fetched or read.",
    why: "The message names the cause, such as the network, `--offline` or an address that may not be reached. `schemafit vendor` keeps copies of remote schemas in the repository.",
    examples: {
      bad: [{ text: `{ "$schema": "https://example.com/app.json" }`, args: ["--offline"] }],
      good: [{ text: `{ "$schema": "app.json" }`, beside: { "app.json": "{}" }, args: ["--offline"] }],
    },
  },
  {
    id: "load/schema-not-found",
    severity: "error",
    summary: "The schema that a file is given does not exist.",
    why: "A file's own `$schema` is relative to that file, a path in the config to the config, and `--schema` to the working directory.",
    examples: {
      bad: [{ text: `{ "$schema": "ap.json" }`, beside: { "app.json": "{}" } }],
      good: [{ text: `{ "$schema": "app.json" }`, beside: { "app.json": "{}" } }],
    },
  },
  {
    id: "load/unreadable",
    severity: "error",
    summary: "A file or folder cannot be read.",
    why: "The message names the cause, such as a missing permission or damaged gzip data.",
    examples: { bad: [{ file: "data.jsonl.gz", text: "\x1f\x8b cut short", encoding: "latin1" }], good: [] },
  },
  {
    id: "load/unresolved-ref",
    severity: "error",
    summary: "A value reaches a `$ref` that leads nowhere.",
    why: "That part of the document cannot be checked. `lint/dangling-ref` finds such references before any value reaches them.",
    examples: {
      bad: [{ text, schema: `{ "$ref": "#/$defs/ap", "$defs": { "app": {} } }` }],
      good: [{ text, schema: `{ "$ref": "#/$defs/app", "$defs": { "app": {} } }` }],
    },
  },
  {
    id: "load/unwritable",
    severity: "error",
    summary: "A fixed file, a report or a baseline cannot be written.",
    why: "Files are replaced in one step, so the old content is still there. A file that changed while it was being fixed is left alone too.",
    examples: {
      bad: [{ text, args: ["--update-baseline", "--baseline", "data.json/baseline.json"] }],
      good: [{ text, args: ["--update-baseline", "--baseline", "ci/baseline.json"] }],
    },
  },
];
