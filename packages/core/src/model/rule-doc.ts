import type { Level } from "./levels.ts";

/** A small file that shows a rule. The tests run every one, so none can go stale. */
export interface Example {
  /** `«…»` marks each range that the rule reports. */
  readonly text: string;
  /** The file's name, where it is not the one that `fileOf` gives. */
  readonly file?: string;
  /** The text of `schema.json`, which the file is checked against. */
  readonly schema?: string;
  /** Other files that lie beside it, by name. */
  readonly beside?: Readonly<Record<string, string>>;
  /** The command that reports it, where that is not `check`. */
  readonly command?: "fmt";
  /** Further arguments of the command. */
  readonly args?: readonly string[];
  /** The file is saved in this encoding instead of UTF-8. */
  readonly encoding?: "latin1";
  /** The text after `--fix --unsafe-fixes`. */
  readonly fixed?: string;
}

/** Feeds `schemafit explain`, the rule's page and its first tests. Prose may hold `code` in backticks. */
export interface RuleDoc {
  readonly id: string;
  /** The default. */
  readonly severity: Level;
  /** One sentence. */
  readonly summary: string;
  readonly why: string;
  readonly examples: {
    readonly bad: readonly (string | Example)[];
    readonly good: readonly (string | Example)[];
  };
}

export const exampleOf = (example: string | Example): Example =>
  typeof example === "string" ? { text: example } : example;

export const isSchemaRule = (id: string): boolean => id.startsWith("lint/");

export const fileOf = ({ id }: RuleDoc, { file }: Example): string =>
  file ?? (isSchemaRule(id) ? "schema.json" : "data.json");

/** The example is about more than a text and its schema. */
export const needsCommandLine = ({ id }: RuleDoc, { args, encoding }: Example): boolean =>
  id.startsWith("load/") || args !== undefined || encoding !== undefined;
