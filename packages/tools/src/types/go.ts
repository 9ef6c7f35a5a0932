import {
  type ClassProperty,
  type EnumType,
  GoRenderer,
  GoTargetLanguage,
  getOptionValues,
  goOptions,
  type Name,
  type ObjectType,
  type Type as QuickType,
  type RenderContext,
  type Sourcelike,
} from "quicktype-core";
import { commentLines } from "./comments.ts";
import { methodsOf } from "./go-methods.ts";
import { finalTag, partsOf } from "./go-structs.ts";
import { ANY, type Member, type Type } from "./model.ts";
import { type Declaration, type DeclarationPlan, planDeclarations, type Target } from "./plan.ts";
import { declarationAt, inPartOrder, partComment, render } from "./quicktype.ts";

function simplify(member: Member): Member {
  if (member.kind === "tuple" && (member.rest || member.required < member.items.length))
    return { kind: "list", items: ANY };
  // One value is a tag, which needs no constant; half a surrogate pair cannot be written.
  const isPlain =
    member.kind === "enum" && (member.values.length === 1 || member.values.some((value) => /\p{Cs}/u.test(value)));
  return isPlain ? { kind: "string" } : member;
}

const TARGET: Target = { needsUnion: (_, members) => members.length > 1, aliasesRoot: false, simplify, partsOf };
const OPTIONS = getOptionValues(goOptions, { "just-types": true, "omit-empty": true });

/** As gofmt does it: a comment, which is a row of one cell, ends a run of aligned rows. */
function aligned(rows: readonly string[][]): string[] {
  const runs: string[][][] = [[]];
  for (const row of rows) {
    if (row.length === 1) runs.push([row], []);
    else runs.at(-1)?.push(row);
  }
  return runs.flatMap((run) => {
    const widths = run[0]?.map((_, column) =>
      run.reduce((most, row) => Math.max(most, [...(row[column] ?? "")].length), 0),
    );
    const padded = (cell: string, column: number): string =>
      cell + " ".repeat((widths?.[column] ?? 0) - [...cell].length);
    return run.map((row) => row.map(padded).join(" ").trimEnd());
  });
}

class Renderer extends GoRenderer {
  private writing: Declaration | undefined;

  constructor(
    language: GoTargetLanguage,
    context: RenderContext,
    private readonly plan: DeclarationPlan,
  ) {
    super(language, context, OPTIONS);
  }

  private declarationOf(type: QuickType): Declaration | undefined {
    return declarationAt(this.plan, super.descriptionForType(type));
  }

  /** Asked just before each declaration is written. */
  protected override descriptionForType(type: QuickType): string[] | undefined {
    this.writing = this.declarationOf(type);
    return commentLines(this.writing?.description);
  }

  protected override descriptionForClassProperty(type: ObjectType, key: string): string[] | undefined {
    return partComment(this.declarationOf(type), key);
  }

  protected override makeNameForProperty(
    type: ObjectType,
    owner: Name,
    property: ClassProperty,
    key: string,
  ): Name | undefined {
    const label = this.declarationOf(type)?.parts.find((part) => part.key === key)?.label;
    return super.makeNameForProperty(type, owner, property, key, label);
  }

  protected override makeNameForEnumCase(type: EnumType, owner: Name, value: string): Name {
    return super.makeNameForEnumCase(type, owner, value, `${type.getCombinedName()} ${value || "empty"}`);
  }

  override emitTable = (rows: Sourcelike[][]): void => {
    // The third cell is the struct tag, which means nothing in a stand-in.
    const columns = this.writing?.form === "struct" ? 3 : 2;
    const cells = rows.map((row) =>
      row.slice(0, columns).map((cell) => finalTag(this.sourcelikeToString(cell).trimEnd())),
    );
    for (const line of aligned(cells)) this.emitLine(line);
  };

  protected override emitSourceStructure(): void {
    super.emitSourceStructure();
    this.forEachObject("none", (type: ObjectType, name: Sourcelike) => {
      const declaration = this.declarationOf(type);
      const fields = new Map<string, string>();
      this.forEachClassProperty(type, "none", (field, key) => fields.set(key, this.sourcelikeToString(field)));
      const lines = declaration
        ? methodsOf(declaration, this.sourcelikeToString(name), inPartOrder(declaration, fields))
        : [];
      for (const line of lines) this.emitLine(line);
    });
  }
}

export async function writeGo(root: Type, packageName: string): Promise<string> {
  // A named pointer type would lose the JSON methods, and `null` loads into any Go value.
  if (root.members && root.members.length > 1) root.members = root.members.filter(({ kind }) => kind !== "null");
  const plan = planDeclarations(root, TARGET);
  const language = new (class extends GoTargetLanguage {
    protected override makeRenderer(context: RenderContext): Renderer {
      return new Renderer(this, context, plan);
    }
  })();
  const code = await render(plan, root.name.text, language);
  const imports = [/^\t+return json\./m.test(code) && "encoding/json", /^\treturn fmt\./m.test(code) && "fmt"].filter(
    Boolean,
  );
  const importBlock = imports.length > 0 ? [`import (\n${imports.map((each) => `\t"${each}"\n`).join("")})`] : [];
  return ["// Code generated by schemafit. DO NOT EDIT.", `package ${packageName}`, ...importBlock, code].join("\n\n");
}
