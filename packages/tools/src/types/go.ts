import {
  type ClassProperty,
  type ClassType,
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
  type TargetLanguage,
} from "quicktype-core";
import { commentLines } from "./comments.ts";
import { methodsOf } from "./go-methods.ts";
import { finalTag, partsOf } from "./go-structs.ts";
import { ANY, type Documented, type Member, type Model } from "./model.ts";
import { identifierFor } from "./names.ts";
import { type Declaration, type DeclarationPlan, type LanguageTraits, planDeclarations } from "./plan.ts";
import { declarationAt, render } from "./quicktype.ts";

function simplify(member: Member): Member {
  if (member.kind === "tuple" && (member.rest || member.required < member.items.length))
    return { kind: "list", items: ANY };
  // One value is a tag, which needs no constant; half a surrogate pair cannot be written.
  const isPlain =
    member.kind === "enum" && (member.values.length === 1 || member.values.some((value) => /\p{Cs}/u.test(value)));
  return isPlain ? { kind: "string" } : member;
}

const TARGET: LanguageTraits = {
  needsUnion: (_, members) => members.length > 1,
  aliasesRoot: false,
  simplify,
  partsOf,
};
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

/** Go's tools know a paragraph that starts with "Deprecated:". */
function docLines({ description, deprecated }: Documented = {}): string[] | undefined {
  const notice = deprecated === undefined ? undefined : `Deprecated: ${deprecated || "the schema says so."}`;
  return commentLines([description, notice].filter(Boolean).join("\n\n") || undefined);
}

class Renderer extends GoRenderer {
  private writing: Declaration | undefined;
  /** By identity. */
  private readonly firstNames = new Map<string, Name>();

  constructor(
    language: TargetLanguage,
    context: RenderContext,
    private readonly plan: DeclarationPlan,
    private readonly keepsEmpty: boolean,
  ) {
    super(language, context, OPTIONS);
  }

  private declarationOf(type: QuickType): Declaration | undefined {
    return declarationAt(this.plan, super.descriptionForType(type));
  }

  /** Asked just before each declaration is written. */
  protected override descriptionForType(type: QuickType): string[] | undefined {
    this.writing = this.declarationOf(type);
    return docLines(this.writing);
  }

  protected override descriptionForClassProperty(type: ObjectType, key: string): string[] | undefined {
    return docLines(this.declarationOf(type)?.parts.find((part) => part.key === key));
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

  /** Only the first of the copies of a type is declared; the others become aliases. */
  protected override forEachObject(...[blanks, visit]: Parameters<GoRenderer["forEachObject"]>): void {
    super.forEachObject(blanks, (type: ObjectType, name: Name, position: Parameters<typeof visit>[2]) => {
      const declaration = this.declarationOf(type);
      const first = declaration && (this.firstNames.get(declaration.identity) ?? name);
      if (declaration) this.firstNames.set(declaration.identity, first ?? name);
      if (declaration?.form !== "aliases" && first === name) visit(type as ClassType, name, position);
    });
  }

  private emitAlias(name: string, target: Sourcelike, docs?: Documented): void {
    this.ensureBlankLine();
    this.emitDescription(docLines(docs));
    this.emitLine("type ", name, " = ", target);
  }

  /** A definition whose name is taken, mostly by its own declaration, needs no alias. */
  private emitDefinitions(type: ObjectType, { parts }: Declaration): void {
    const taken = new Set<string>();
    const take = (_: QuickType, name: Name): void => void taken.add(this.sourcelikeToString(name));
    this.forEachTopLevel("none", take);
    super.forEachObject("none", take);
    this.forEachEnum("none", (each, name) => {
      take(each, name);
      this.forEachEnumCase(each, "none", (constant) => take(each, constant));
    });
    for (const part of parts) {
      const [name, property] = [identifierFor(part.label ?? ""), type.getProperties().get(part.key)];
      if (!property || taken.has(name)) continue;
      taken.add(name);
      // biome-ignore lint/complexity/useLiteralKeys: quicktype keeps this method private
      this.emitAlias(name, this["goType"](property.type), part);
    }
  }

  protected override emitSourceStructure(): void {
    super.emitSourceStructure();
    super.forEachObject("none", (type: ObjectType, name: Name) => {
      const declaration = this.declarationOf(type);
      if (!declaration) return;
      const first = this.firstNames.get(declaration.identity) ?? name;
      if (declaration.form === "aliases") this.emitDefinitions(type, declaration);
      else if (first !== name) this.emitAlias(this.sourcelikeToString(name), first);
      else this.emitMethods(type, this.sourcelikeToString(name), declaration);
    });
  }

  private emitMethods(type: ObjectType, name: string, declaration: Declaration): void {
    const fields = new Map<string, string>();
    this.forEachClassProperty(type, "none", (field, key) => fields.set(key, this.sourcelikeToString(field)));
    const inOrder = declaration.parts.flatMap(({ key }) => fields.get(key) ?? []);
    for (const line of methodsOf(declaration, name, inOrder, this.keepsEmpty)) this.emitLine(line);
  }
}

const IMPORTS = {
  bytes: /^\t+if text := string\(bytes\./m,
  "encoding/json": /^\t+return json\./m,
  fmt: /^\treturn fmt\./m,
};

export async function writeGo({ root, definitions }: Model, packageName: string, keepsEmpty: boolean): Promise<string> {
  // A named pointer type would lose the JSON methods, and `null` loads into any Go value.
  if (root.members && root.members.length > 1) root.members = root.members.filter(({ kind }) => kind !== "null");
  const plan = planDeclarations(root, TARGET, definitions);
  const language = new GoTargetLanguage();
  const code = await render(plan, root.name.text, language, (...given) => new Renderer(...given, plan, keepsEmpty));
  const imports = Object.entries(IMPORTS).flatMap(([name, use]) => (use.test(code) ? `\t"${name}"\n` : []));
  const importBlock = imports.length > 0 ? [`import (\n${imports.join("")})`] : [];
  return ["// Code generated by schemafit. DO NOT EDIT.", `package ${packageName}`, ...importBlock, code].join("\n\n");
}
