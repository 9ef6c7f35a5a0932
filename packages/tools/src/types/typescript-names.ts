import {
  getOptionValues,
  type Name,
  type Type as QuickType,
  TypeScriptRenderer,
  TypeScriptTargetLanguage,
  tsFlowOptions,
} from "quicktype-core";
import type { Type } from "./model.ts";
import { type Declaration, type LanguageTraits, planDeclarations } from "./plan.ts";
import { declarationAt, render } from "./quicktype.ts";

const TARGET: LanguageTraits = {
  needsUnion({ name }, members) {
    const objects = members.filter(({ kind }) => kind === "struct" || kind === "dictionary" || kind === "tuple");
    return members.length > 1 && (name.isGiven === true || objects.length > 1);
  },
  aliasesRoot: true,
  simplify: (member) => (member.kind === "bigint" ? { kind: "integer" } : member),
  partsOf: ({ fields }) => fields,
};

/** What quicktype calls each declaration, in its order. Users import these names, so they must not change. */
export async function generatedNames(root: Type): Promise<Map<Declaration, string>> {
  const plan = planDeclarations(root, TARGET);
  const names = new Map<Declaration, string>();
  class Namer extends TypeScriptRenderer {
    protected override emitSourceStructure(): void {
      const note = (type: QuickType, name: Name): void => {
        const declaration = declarationAt(plan, this.descriptionForType(type));
        const isOneValue = declaration?.form === "enum" && declaration.values.length === 1;
        if (declaration && !isOneValue) names.set(declaration, this.sourcelikeToString(name));
      };
      this.forEachNamedType("none", note, note, note);
    }
  }
  const options = getOptionValues(tsFlowOptions, { "just-types": true, "prefer-const-values": true });
  await render(plan, root.name.text, new TypeScriptTargetLanguage(), (...given) => new Namer(...given, options));
  return names;
}
