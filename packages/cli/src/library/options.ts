import { DIALECT_NAMES, type SchemaOptions as LoaderOptions } from "@schemafit/core";
import { FORMAT_NAMES } from "@schemafit/core/schema";
import { JobError, likelyMeant, SYNTAXES } from "@schemafit/syntax";
import type { CheckTextOptions, CompileOptions, FormatTest, SchemaOptions, ValidateOptions } from "./types.ts";

/** What an option must be, when its value is not. */
type Rule = (value: unknown) => string | undefined;
type Rules<Options> = { readonly [Name in keyof Required<Options>]: Rule };

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const must =
  (what: string, holds: (value: unknown) => boolean): Rule =>
  (value) =>
    holds(value) ? undefined : what;
const oneOf = (names: readonly unknown[]): Rule => must(`one of ${names.join(", ")}`, (value) => names.includes(value));
const LEVELS = ["error", "warning", "info", "off"];
const BOOLEAN = must("true or false", (value) => typeof value === "boolean");
const STRING = must("a string", (value) => typeof value === "string");

const SCHEMA_RULES: Rules<SchemaOptions> = {
  dialect: oneOf(DIALECT_NAMES),
  formats: BOOLEAN,
  skipFormats: must(
    `a list of ${FORMAT_NAMES.join(", ")}`,
    (value) => Array.isArray(value) && value.every((name) => FORMAT_NAMES.includes(name)),
  ),
  customFormats: must(
    "an object of functions or regular expressions",
    (value) =>
      isRecord(value) && Object.values(value).every((test) => typeof test === "function" || test instanceof RegExp),
  ),
};
export const VALIDATE_RULES: Rules<ValidateOptions> = { ...SCHEMA_RULES, schemas: must("an object", isRecord) };
export const COMPILE_RULES: Rules<CompileOptions> = { ...VALIDATE_RULES, assumeJson: BOOLEAN };
export const CHECK_TEXT_RULES: Rules<CheckTextOptions> = {
  ...SCHEMA_RULES,
  file: STRING,
  uri: STRING,
  schema: STRING,
  strict: BOOLEAN,
  syntax: oneOf(SYNTAXES),
  host: must(
    "an object with a readSchema function",
    (value) => isRecord(value) && typeof value.readSchema === "function",
  ),
  rules: must(
    `an object that gives each rule one of ${LEVELS.join(", ")}`,
    (value) => isRecord(value) && Object.values(value).every((level) => LEVELS.some((each) => each === level)),
  ),
};

/** A misspelt option would be silently ignored, which is the very mistake that this library is for. */
export function assertOptions(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isRecord(options)) throw new JobError("the options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const [meant] = likelyMeant(name, Object.keys(rules));
      throw new JobError(`there is no option ${JSON.stringify(name)}${meant ? `; did you mean "${meant}"?` : ""}`);
    }
    const wanted = value === undefined ? undefined : rules[name]?.(value);
    if (wanted)
      throw new JobError(
        `${name} must be ${wanted}${typeof value === "string" ? `, not ${JSON.stringify(value)}` : ""}`,
      );
  }
}

/** `search` ignores the place at which a global expression last stopped. */
const asFunction = (test: FormatTest): ((text: string) => boolean) =>
  typeof test === "function" ? (text) => test(text) === true : (text) => text.search(test) >= 0;

export function loaderOptions({ dialect, formats, skipFormats, customFormats = {} }: SchemaOptions): LoaderOptions {
  const tests = Object.entries(customFormats).map(([name, test]) => [name, asFunction(test)]);
  return { dialect, formats, skipFormats, customFormats: Object.fromEntries(tests) };
}
