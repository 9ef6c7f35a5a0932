import type { Definition, Documented, List, Member, Model, Scalar, Struct, Tuple, Type } from "./model.ts";
import { identifierFor, identityOf, isNullable, nonNullIdentityOf, takeName, wholeIdentityOf } from "./names.ts";
import type { Declaration } from "./plan.ts";
import { generatedNames } from "./typescript-names.ts";
import { docComment, grouped, indented, keyText, literal, simplified, typeAlias, union } from "./typescript-text.ts";

/** An exported type. Its source is made only once all names are settled. */
interface Export {
  readonly name: string;
  source(): string;
  readonly docs: Documented;
}

const LONGEST_TUPLE = 20;

const onlyMember = ({ members }: Type): Member | undefined => (members?.length === 1 ? members[0] : undefined);

const isLiteral = (member: Member): member is Scalar =>
  member.kind !== "enum" && "values" in member && Array.isArray(member.values);

class Writer {
  readonly #taken: Set<string>;
  /** By identity, the export that other types refer to. */
  readonly #primary = new Map<string, Export>();
  /** In the order of their first use. */
  readonly #used = new Set<Export>();
  readonly #spelling = new Set<Type>();

  constructor(readonly generated: ReadonlyMap<Declaration, string>) {
    this.#taken = new Set(generated.values());
  }

  write(definitions: readonly Definition[]): string {
    const authored = definitions.flatMap((definition) => this.#define(definition) ?? []);
    const generated = Array.from(this.generated, ([declaration, name]) => this.#generate(declaration, name));
    const blocks = new Map<string, string>();
    const writeFrom = (first: Export): void => {
      this.#used.add(first);
      for (const each of this.#used) {
        if (!blocks.has(each.name)) blocks.set(each.name, docComment(each.docs) + each.source());
        this.#used.delete(each);
      }
    };
    // The top type comes first, under whichever name it has.
    const top = definitions[0] && this.#primary.get(this.#identityOf(definitions[0].type));
    for (const each of [...(top ? [top] : []), ...authored, ...generated]) writeFrom(each);
    return [...blocks.values()].join("\n\n");
  }

  #identityOf(type: Type): string {
    const only = onlyMember(type);
    return (only && only.kind !== "enum" && identityOf(only)) || wholeIdentityOf(type);
  }

  /** A generated name is never given to another type, since someone may import it. */
  #define({ name: text, type, ...docs }: Definition): Export | undefined {
    const wanted = identifierFor(text);
    const identity = this.#identityOf(type);
    const holder = [...this.generated].find(([, name]) => name === wanted)?.[0].identity;
    const ownParts = [nonNullIdentityOf(type), ...(type.members ?? []).map(identityOf)];
    const isSame = holder === identity || (onlyMember(type) && holder !== undefined && ownParts.includes(holder));
    if (!isSame && holder !== undefined && ownParts.includes(holder)) return undefined;
    const known = this.#primary.get(identity);
    if (known?.name === wanted) return undefined;
    const name = isSame ? wanted : takeName(wanted, this.#taken);
    if (known) return { name, docs, source: () => typeAlias(name, [this.#use(known)]) };
    const only = onlyMember(type);
    const source = (): string => (only ? this.#declare(name, only) : typeAlias(name, this.#spell(type)));
    // Every schema that allows anything, or nothing, has one and the same type.
    if (!type.members?.length) return { name, docs, source };
    const made = { name, docs, source };
    this.#primary.set(identity, made);
    return made;
  }

  #generate(declaration: Declaration, name: string): Export {
    const { identity, subject, description, deprecated } = declaration;
    const known = this.#primary.get(identity);
    if (known?.name === name) return known;
    if (known) {
      const docs = { deprecated: `Use ${known.name}.` };
      return { name, docs, source: () => typeAlias(name, [this.#use(known)]) };
    }
    const source = (): string => {
      if ("kind" in subject) return this.#declare(name, subject);
      return typeAlias(name, identity === wholeIdentityOf(subject) ? this.#spell(subject) : this.#nonNull(subject));
    };
    const made = { name, docs: { description, deprecated }, source };
    this.#primary.set(identity, made);
    return made;
  }

  #use(exported: Export): string {
    this.#used.add(exported);
    return exported.name;
  }

  #invent(identity: string, text: string, docs: Documented, source: (name: string) => string): string {
    const name = takeName(identifierFor(text), this.#taken);
    const made = { name, docs, source: () => source(name) };
    this.#primary.set(identity, made);
    return this.#use(made);
  }

  /** The choices that stand for a type where it is used. */
  #refer(type: Type): string[] {
    const identity = wholeIdentityOf(type);
    const known = type.members?.length ? this.#primary.get(identity) : undefined;
    if (known) return [this.#use(known)];
    // A list or map that holds itself has to have a name.
    if (this.#spelling.has(type))
      return [this.#invent(identity, type.name.text, type, (name) => typeAlias(name, this.#spell(type)))];
    this.#spelling.add(type);
    const choices = this.#spell(type);
    this.#spelling.delete(type);
    return choices;
  }

  #spell(type: Type): string[] {
    if (!type.members) return ["unknown"];
    if (type.branches) return simplified(type.branches.flatMap((branch) => this.#refer(branch)));
    if (!isNullable(type)) return this.#nonNull(type);
    const known = this.#primary.get(nonNullIdentityOf(type));
    return [...(known ? [this.#use(known)] : this.#nonNull(type)), "null"];
  }

  #nonNull({ members = [] }: Type): string[] {
    return simplified(members.flatMap((member) => (member.kind === "null" ? [] : this.#referToMember(member))));
  }

  #referToMember(member: Member): string[] {
    const identity = identityOf(member);
    const known = identity === undefined ? undefined : this.#primary.get(identity);
    if (known) return [this.#use(known)];
    if (identity === undefined || member.kind !== "struct") return this.#spellMember(member);
    return [this.#invent(identity, member.name.text, member, (name) => this.#declare(name, member))];
  }

  #declare(name: string, member: Member): string {
    return member.kind === "struct" && !member.variants
      ? `export interface ${name} ${this.#body(member)}`
      : typeAlias(name, this.#spellMember(member));
  }

  #spellMember(member: Member): string[] {
    switch (member.kind) {
      case "struct":
        return (member.variants ?? [member]).map((each) => this.#body(each));
      case "dictionary":
        return [`{ [key: string]: ${union(this.#refer(member.values))} }`];
      case "list":
        return [this.#list(member)];
      case "tuple":
        return [this.#tuple(member)];
      default:
        return member.values?.map(literal) ?? [/integer|bigint/.test(member.kind) ? "number" : member.kind];
    }
  }

  #list({ items, length: { least, most } = { least: 0, most: Number.POSITIVE_INFINITY } }: List): string {
    const isShort = most <= LONGEST_TUPLE;
    const count = isShort ? most : Math.min(least, LONGEST_TUPLE);
    if (count === 0 && !isShort) return `${grouped(this.#refer(items))}[]`;
    return this.#tuple({
      items: Array.from({ length: count }, () => items),
      required: least,
      rest: isShort ? undefined : items,
    });
  }

  #tuple({ items, required, rest }: Omit<Tuple, "kind" | "origin">): string {
    const parts = items.map((item, index) => {
      const choices = this.#refer(item);
      return index < required ? union(choices) : `${grouped(choices)}?`;
    });
    return `[${[...parts, ...(rest ? [`...${grouped(this.#refer(rest))}[]`] : [])].join(", ")}]`;
  }

  #body({ fields, rest }: Struct): string {
    const types = fields.map(({ type, isConditional }) =>
      isConditional && type.members?.some(isLiteral)
        ? simplified(type.members.flatMap((each) => this.#referToMember(isLiteral(each) ? { kind: each.kind } : each)))
        : this.#refer(type),
    );
    const lines = fields.map(
      (field, index) =>
        `${docComment(field)}${keyText(field.key)}${field.required ? "" : "?"}: ${union(types[index] ?? [])};`,
    );
    if (rest) {
      // TypeScript holds the fields to the index signature too.
      const missing = fields.every(({ required }) => required) ? [] : ["undefined"];
      lines.push(`[key: string]: ${union(simplified([...this.#refer(rest), ...types.flat(), ...missing]))};`);
    }
    return `{\n${indented(lines.join("\n"))}\n}`;
  }
}

export async function writeTypeScript({ root, definitions }: Model): Promise<string> {
  const code = new Writer(await generatedNames(root)).write(definitions);
  return `// Generated by schemafit. Do not edit.\n\n${code}\n`;
}
