import { type SchemaNode, settled } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { writeGo } from "./go.ts";
import { definitionKeyOf, fileNameOf, titleOf } from "./labels.ts";
import { readType } from "./read.ts";
import { writeTypeScript } from "./typescript.ts";

export interface TypesOptions {
  readonly lang: "ts" | "go";
  /** Of the top type. */
  readonly name?: string;
  readonly packageName?: string;
}

/** Source code with types for what the schema accepts. References are followed by the schema's own loader. */
export async function generateTypes(
  root: SchemaNode,
  { lang, name, packageName = "main" }: TypesOptions,
): Promise<string> {
  const rootName = name ?? definitionKeyOf(root) ?? titleOf(root) ?? fileNameOf(root) ?? "root";
  try {
    const type = await settled(() => readType(root, { rootName, untaggedUnions: lang === "ts" }));
    return await (lang === "ts" ? writeTypeScript(type) : writeGo(type, packageName));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new JobError("the schema nests too deeply to generate types from", { rule: "load/limit" });
  }
}
