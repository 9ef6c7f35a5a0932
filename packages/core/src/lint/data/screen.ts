import { JobError, type Syntax, type Value } from "@schemafit/syntax";
import type { RuleLevels } from "../../model/options.ts";
import { Pending } from "../../schema/pending.ts";
import type { Schema } from "../../schema/schema.ts";
import { isAllowedBySchema } from "./allowed-by-schema.ts";
import { suspectsIn } from "./suspects.ts";
import { VALUE_RULES, wantedRules } from "./wanted.ts";

/** False means that no data rule has anything to say of the value; true, that it should go to the checker. */
export type ValueScreen = (value: Value, schema?: Schema) => boolean;

/**
 * The synchronous screen of the data rules, for JSON and JSON Lines; nothing when those rules are all off.
 * With `areLines`, each value is a list of lines, which are compared as sibling records.
 */
export function valueScreen(levels: RuleLevels | undefined, areLines = false): ValueScreen | undefined {
  const wanted = wantedRules(levels);
  if (!VALUE_RULES.some((rule) => wanted.has(rule))) return undefined;
  return (value, schema) => {
    const suspects = suspectsIn(value, wanted);
    if (suspects.length === 0) return false;
    try {
      return suspects.some((suspect) => !isAllowedBySchema(schema, suspect, suspect.path.slice(areLines ? 1 : 0)));
    } catch (error) {
      if (error instanceof Pending || error instanceof JobError) return true;
      throw error;
    }
  };
}

const ODD_WORD = "[Yy]es|YES|[Nn]o|NO|[Oo]ff|OFF";
const ODD_NUMBER = String.raw`[-+]?(?:0[\db]|\d+(?:_|:\d))[\d_:.]*|\d+\.\d+0`;
const ODD_YAML = new RegExp(
  String.raw`(?:^|[:,[{-]|&\w+)[ \t]*(?:(?:${ODD_WORD}|${ODD_NUMBER})(?=[ \t]*(?:$|[,\]}#]|:\s))|(?:[Oo]n|ON)(?=[ \t]*(?:$|[,\]}#])))`,
  "m",
);
const ODD_TOML = /[=,[]\s*\d+\.\d+0(?![\d.])/;

/** Whether a text may have a scalar whose spelling is misleading. */
export function mayHaveOddScalar(syntax: Syntax, text: string): boolean {
  return syntax === "yaml" ? ODD_YAML.test(text) : syntax === "toml" && ODD_TOML.test(text);
}
