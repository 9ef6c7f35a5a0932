import { type SchemaNode, settled } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { unusedDefinitions } from "./definitions.ts";
import { writeGo } from "./go.ts";
import { definitionKeyOf, fileNameOf, titleOf } from "./labels.ts";
import { readModel } from "./read.ts";
import { writeTypeScript } from "./typescript.ts";

export interface TypesOptions {
  readonly lang: "ts" | "go";
  /** Of the top type. */
  readonly name?: string;
  readonly packageName?: string;
  /** Records get a place for the keys that the schema neither declares nor forbids. */
  readonly open?: boolean;
  /** In TypeScript, short lists with `minItems` or `maxItems` become tuples. */
  readonly listLengths?: boolean;
  /** Also the definitions that the root does not use. */
  readonly allDefinitions?: boolean;
  /** Hears of each of those that is broken, and so left out. */
  readonly onOmitted?: (message: string) => void;
}

/** Source code with types for what the schema accepts. References are followed by the schema's own loader. */
export async function generateTypes(
  root: SchemaNode,
  {
    lang,
    name,
    packageName = "main",
    open = false,
    listLengths = false,
    allDefinitions = false,
    onOmitted,
  }: TypesOptions,
): Promise<string> {
  const rootName = name ?? definitionKeyOf(root) ?? titleOf(root) ?? fileNameOf(root) ?? "root";
  try {
    const { usable: extras, omitted } = await settled(() => unusedDefinitions(root, allDefinitions));
    for (const message of omitted) onOmitted?.(message);
    const options = {
      rootName,
      untaggedUnions: lang === "ts",
      keepsOtherKeys: open,
      keepsLengths: listLengths,
      extras,
    };
    const model = await settled(() => readModel(root, options));
    return await (lang === "ts" ? writeTypeScript(model) : writeGo(model, packageName, open));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new JobError("the schema nests too deeply to generate types from", { rule: "load/limit" });
  }
}
