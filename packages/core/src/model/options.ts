import type { Encoding, JobError, Severity, Syntax, Value } from "@schemafit/syntax";

import type { DialectName } from "./dialect-name.ts";
import type { Trust } from "./host.ts";
import type { Neighbours, ReadingSettings } from "./kind.ts";
import type { Tier } from "./tier.ts";

/** A rule's id or a pattern such as `lint/*`, and its level. An exact id wins over a pattern. */
export type RuleLevels = Readonly<Record<string, Severity | "off">>;

export interface SchemaOptions {
  /** For schemas without `$schema`; 2020-12 by default. */
  readonly dialect?: DialectName;
  /** Whether known formats are asserted; they are by default. */
  readonly formats?: boolean;
  /** Formats that are not asserted, though the others are. */
  readonly skipFormats?: readonly string[];
  /** The library's own formats, by name. They win over the standard ones. */
  readonly customFormats?: Readonly<Record<string, (text: string) => boolean>>;
  /** The addresses of schema files, or of folders of them, in which a `$ref` finds a schema by its `$id`. */
  readonly refs?: readonly string[];
  /** A catalog, or a schema that nobody named, fails the job when it cannot be had. */
  readonly failOnUnavailable?: boolean;
}

export interface CheckOptions extends SchemaOptions {
  readonly rules?: RuleLevels;
  /** Every undeclared key is an error wherever the schema declares properties. */
  readonly strict?: boolean;
  /** A document with no schema is an error. */
  readonly requireSchema?: boolean;
  /** Read each document as a schema, even without `$schema`. */
  readonly asSchema?: boolean;
  /** Give each diagnostic the source lines for a code frame. */
  readonly excerpts?: boolean | "not-for-errors";
  /** By default the volume of work chooses. */
  readonly tier?: Tier;
}

/** As an assignment's `uri`: the file gets no schema, whatever it or a catalog says. */
export const NO_SCHEMA = "none";

/** A schema that a flag, the config or the editor gives to a file. */
export interface Assignment {
  /** Absolute; it may have a fragment. */
  readonly uri: string;
  /** For `which` and the editor: `--schema`, or `schemafit.json, entry 3 (config/*.yaml)`. */
  readonly reason: string;
  /** Only for documents that have, under each of these keys or JSON pointers, one of the listed values. */
  readonly when?: Readonly<Record<string, readonly Value[]>>;
}

/** A catalog entry whose glob matches a file. */
export interface Candidate {
  readonly uri: string;
  readonly name: string;
  readonly glob: string;
  /** The glob also matches many files of other kinds, so the schema counts only if the content fits it. */
  readonly broad: boolean;
  /** From a catalog of the whole world's tools, where a few ordinary keys in common prove nothing. */
  readonly general?: boolean;
  /** The glob matches only when letter case is ignored. */
  readonly inOtherCase?: boolean;
  /** `user` for an entry of a local catalog; `remote` by default. */
  readonly trust?: Trust;
}

/** A text to check, with all that is known about it from outside. */
export interface Source {
  /** Absolute: the file's own `$schema` is resolved against it. */
  readonly uri: string;
  /** As shown to the user. */
  readonly file: string;
  /** With `/`, and without the folders above the project's root, which must not change a verdict. */
  readonly pathInProject?: string;
  /** Without a byte-order mark. */
  readonly text: string;
  /** How the file is stored; an editor does not say. */
  readonly encoding?: Encoding;
  /** Overrides what the name and the content say. */
  readonly syntax?: Syntax;
  /** In order of precedence; these win over the file's own word. */
  readonly assigned?: readonly Assignment[];
  /** The most specific catalog matches, several in a tie. Called only when nothing else names a schema. */
  readonly candidates?: () => Promise<readonly Candidate[]>;
  /** What the config says about the kind of file and how to read it. */
  readonly reading?: ReadingSettings;
  readonly neighbours?: Neighbours;
  /** Why the default catalog gave no candidates, when it could not be had. */
  readonly catalogFailure?: () => Promise<JobError | undefined>;
  /** Whether an address lies in a package of `node_modules` that is not there. */
  readonly isUninstalled?: (uri: string) => boolean;
  /** In place of the checker's levels. Files with the same levels share the object. */
  readonly rules?: RuleLevels;
}
