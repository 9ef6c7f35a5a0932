import { isUtf8 } from "node:buffer";
import { type Checker, openPrefilter, type Source } from "@schemafit/core";
import { yamlToJson } from "@schemafit/syntax";

/** For the files that share a schema and levels. */
export interface FileSkimmer {
  /** As shown to the user. */
  readonly schema: string;
  /** True only for a file of which the checker would have nothing to say. */
  isClean(file: Buffer, isYaml: boolean): boolean;
  /** A promise when something should be loaded before the next file. */
  warmUp(): Promise<unknown> | undefined;
}

/** The fast YAML reader holds a text several times over. */
const LONGEST_YAML = 16 * 1024 * 1024;

const LONGEST_KEPT = 1024 * 1024;

/** Nothing when the content of such a file has a say in the choice of its schema. */
export async function openFileSkimmer(checker: Checker, known: Omit<Source, "text">): Promise<FileSkimmer | undefined> {
  const prefilter = await openPrefilter(checker, known);
  if (!prefilter?.schema) return undefined;
  let scratch = Buffer.alloc(0);

  function bytesOf(latin1: string): Buffer {
    if (scratch.length < latin1.length) scratch = Buffer.allocUnsafe(2 * latin1.length);
    return scratch.subarray(0, scratch.write(latin1, "latin1"));
  }

  return {
    schema: prefilter.schema.name,
    isClean(file, isYaml) {
      if (!isUtf8(file) || (isYaml && file.length > LONGEST_YAML)) return false;
      const latin1 = isYaml ? yamlToJson(file.toString("latin1")) : file.toString("latin1");
      if (latin1 === undefined) return false;
      const bytes = isYaml ? bytesOf(latin1) : file;
      const isClean = prefilter.skim({ bytes, latin1 }, 0) === bytes.length && prefilter.remarks.length === 0;
      if (file.length > LONGEST_KEPT) {
        prefilter.dropText();
        scratch = Buffer.alloc(0);
      }
      return isClean;
    },
    warmUp: () => prefilter.warmUp(),
  };
}
