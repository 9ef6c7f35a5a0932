import { stringify } from "@schemafit/syntax";
import { InputData, JSONSchemaInput, quicktype, type TargetLanguage } from "quicktype-core";
import { commentLines } from "./comments.ts";
import type { Declaration, DeclarationPlan } from "./plan.ts";

/** Has quicktype name, order and write the plan's declarations. It is given no store, so it cannot fetch. */
export async function render(plan: DeclarationPlan, name: string, lang: TargetLanguage): Promise<string> {
  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name, schema: stringify(plan.schema) });
  const inputData = new InputData();
  inputData.addInput(input);
  const { lines } = await quicktype({ inputData, lang, combineClasses: false, inferMaps: false, leadingComments: [] });
  return `${lines.join("\n").trim()}\n`;
}

/** @param description what quicktype holds as a type's description */
export function declarationAt(
  { declarations }: DeclarationPlan,
  description: string[] | undefined,
): Declaration | undefined {
  return description && declarations[Number(description[0])];
}

export function partComment(declaration: Declaration | undefined, key: string): string[] | undefined {
  return commentLines(declaration?.parts.find((part) => part.key === key)?.description);
}

/** Fields in the schema's order. */
export function inPartOrder<T>(declaration: Declaration | undefined, byKey: ReadonlyMap<string, T>): T[] {
  return (declaration?.parts ?? []).flatMap(({ key }) => byKey.get(key) ?? []);
}
