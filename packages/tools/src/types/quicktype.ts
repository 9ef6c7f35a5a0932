import { stringify } from "@schemafit/syntax";
import {
  type ConvenienceRenderer,
  InputData,
  JSONSchemaInput,
  quicktype,
  Ref,
  type RenderContext,
  type TargetLanguage,
} from "quicktype-core";
import type { Declaration, DeclarationPlan } from "./plan.ts";

const ADDRESS = "plan.json";

/** Has quicktype name and order the plan's declarations for a renderer of ours. It has no store, so it cannot fetch. */
export async function render(
  plan: DeclarationPlan,
  name: string,
  language: TargetLanguage,
  rendererFor: (language: TargetLanguage, context: RenderContext) => ConvenienceRenderer,
): Promise<string> {
  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name, schema: stringify(plan.schema), uris: [ADDRESS] });
  input.addTopLevel(name, Ref.parse(ADDRESS));
  if (plan.aliases) input.addTopLevel(plan.aliases.title, Ref.parse(ADDRESS + plan.aliases.$ref));
  const inputData = new InputData();
  inputData.addInput(input);
  const lang = Object.assign(language, { makeRenderer: (context: RenderContext) => rendererFor(language, context) });
  const { lines } = await quicktype({ inputData, lang, combineClasses: false, inferMaps: false, leadingComments: [] });
  return `${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim()}\n`;
}

/** @param description what quicktype holds as a type's description */
export function declarationAt(
  { declarations }: DeclarationPlan,
  description: string[] | undefined,
): Declaration | undefined {
  return description && declarations[Number(description[0])];
}
