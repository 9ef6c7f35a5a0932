import type { ReadingSettings, RuleLevels, SchemaOptions } from "@schemafit/core";
import type { Syntax, Value } from "@schemafit/syntax";

export interface SchemaEntry extends Pick<ReadingSettings, "kind" | "yaml" | "placeholders"> {
  readonly files: string | readonly string[];
  /** `none` for no schema at all. */
  readonly schema?: string;
  readonly rules?: RuleLevels;
  readonly syntax?: Syntax;
  readonly when?: Readonly<Record<string, Value>>;
}

export interface HostSettings {
  /** Values may hold `${NAME}`, an environment variable. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** `schemafit.json` as written; schemas/config.schema.json describes each key. */
export interface Config extends SchemaOptions, Pick<ReadingSettings, "kinds" | "yaml" | "placeholders"> {
  readonly kubernetes?: { readonly version?: string; readonly crds?: readonly string[] };
  readonly schemas?: readonly SchemaEntry[];
  readonly ignore?: readonly string[];
  readonly mirrors?: Readonly<Record<string, string>>;
  readonly catalogs?: readonly string[];
  readonly hosts?: Readonly<Record<string, HostSettings>>;
  readonly rules?: RuleLevels;
  readonly strict?: boolean;
  readonly requireSchema?: boolean;
  readonly fixtures?: "check" | "skip";
  readonly baseline?: string;
}
