// What passes between a run and the threads and processes that work for it. All of it is plain data.
import type { Hidden } from "@schemafit/core";
import type { ProjectSettings } from "@schemafit/workspace";
import type { LineBytes, TextFile } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import type { FixMode } from "./fixing.ts";
import type { TallyOptions } from "./tally.ts";

export interface FileOptions extends TallyOptions {
  readonly fix?: FixMode;
}

export interface Chunk extends LineBytes {
  readonly hidden: Hidden | undefined;
}

export interface WorkerSetup {
  readonly settings: ProjectSettings;
  readonly options: FileOptions;
}

export type Task =
  | { readonly inputs: readonly Input[] }
  | { readonly input: Input; readonly chunk: Chunk }
  /** For an input that cannot be read a second time. */
  | { readonly input: Input; readonly read: TextFile };

/** A worker answers its tasks in order. */
export type Reply =
  { readonly ready: true } | { readonly notice: string; readonly topic: string } | { readonly results: unknown };
