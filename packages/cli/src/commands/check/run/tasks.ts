// What passes between a run and the threads and processes that work for it. All of it is plain data.
import type { ProjectSettings } from "@schemafit/workspace";
import type { TextFile } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import type { Chunk } from "./check-chunk.ts";
import type { FileOptions } from "./check-file.ts";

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
