// quicktype knows structs, enums, lists, maps and unions with at most one kind of object. Whatever else must be
// declared reaches it as a stand-in struct with a field for each part, and our renderers write the rest.
import { type JsonObject, setOwn, wordsOf } from "@schemafit/syntax";
import {
  ANY,
  type Definition,
  type Documented,
  type Field,
  type Member,
  type Name,
  type Struct,
  type Tuple,
  type Type,
} from "./model.ts";
import { identityOf, nonNullIdentityOf, wholeIdentityOf } from "./names.ts";

export interface DeclaredField extends Field {
  /** For the field's name, in place of the key. */
  readonly label?: string;
}

interface Declared extends Documented {
  readonly subject: Type | Member;
  /** Declarations that share it are copies of one type. */
  readonly identity: string;
  readonly parts: readonly DeclaredField[];
}

export type Declaration = Declared &
  (
    | { readonly form: "struct" | "bigint" | "aliases" }
    | { readonly form: "enum"; readonly values: readonly string[] }
    | { readonly form: "union"; readonly type: Type }
    | { readonly form: "tuple"; readonly tuple: Tuple }
  );

/** What differs between languages. */
export interface LanguageTraits {
  /** Whether a type with these members, none of them null, must be declared as a union of ours. */
  needsUnion(type: Type, members: readonly Member[]): boolean;
  /** Whether a top type that is no declaration by itself, such as a list, must be made one. */
  readonly aliasesRoot: boolean;
  /** The member that stands for one the language cannot express. */
  simplify(member: Member): Member;
  partsOf(struct: Struct): readonly DeclaredField[];
}

export interface DeclarationPlan {
  /** For quicktype: it refers to nothing outside itself, and each `description` is an index into `declarations`. */
  readonly schema: JsonObject;
  readonly declarations: readonly Declaration[];
  /** The stand-in that has a field for each definition. */
  readonly aliases?: { readonly title: string; readonly $ref: string };
}

export function planDeclarations(
  root: Type,
  target: LanguageTraits,
  named: readonly Definition[] = [],
): DeclarationPlan {
  const declarations: Declaration[] = [];
  const definitions: JsonObject = {};
  const references = new Map<object | string, JsonObject>();
  const unwritten: (() => void)[] = [];
  const taken = new Set<string>();
  const writing = new Set<Type>();
  const recursive = new Set<Type>();
  const kinds = (root.members ?? []).map(({ kind }) => kind);
  // Null and "anything" are no parts of a union, so they need a name around it.
  const isAliased = target.aliasesRoot && (kinds.length === 0 || kinds.includes("null"));
  const needsName = target.aliasesRoot && !isAliased && !["struct", "tuple"].includes(kinds.join());

  function uniqueTitle({ text, owner }: Name): string {
    const spelling = (title: string): string => wordsOf(title).join("");
    let title = [text, `${owner ?? ""} ${text}`].find((each) => spelling(each) && !taken.has(spelling(each)));
    for (let number = 2; title === undefined; number++) {
      if (!taken.has(spelling(`${text} ${number}`))) title = `${text} ${number}`;
    }
    taken.add(spelling(title));
    return title;
  }

  function declare(identity: object | string, name: Name, make: () => Declaration): JsonObject {
    const known = references.get(identity);
    if (known) return known;
    const index = declarations.length;
    const declaration = make();
    const reference = { $ref: `#/definitions/${index}` };
    const title = uniqueTitle(name);
    declarations.push(declaration);
    references.set(identity, reference);
    unwritten.push(() => {
      const body =
        declaration.form === "enum" ? { type: "string", enum: [...declaration.values] } : classOf(declaration.parts);
      definitions[index] = { title, description: String(index), ...body };
    });
    return reference;
  }

  function classOf(parts: readonly DeclaredField[]): JsonObject {
    const properties: JsonObject = {};
    for (const { key, type } of parts) setOwn(properties, key, schemaOf(type));
    const required = parts.filter((part) => part.required).map(({ key }) => key);
    return {
      type: "object",
      properties,
      required,
      additionalProperties: false,
      quicktypePropertyOrder: parts.map(({ key }) => key),
    };
  }

  function schemaOf(type: Type): JsonObject {
    const members = (type.members ?? []).filter(({ kind }) => kind !== "null").map(target.simplify);
    const isNullable = members.length < (type.members?.length ?? 0);
    if (members.length === 0) return isNullable ? { type: "null" } : {};
    // A list that holds itself, with no struct in between, has to have a name.
    if (writing.has(type)) recursive.add(type);
    const isUnion = (): boolean =>
      recursive.has(type) || target.needsUnion(type, members) || (type === root && needsName);
    let choices: JsonObject[] = [];
    if (!isUnion()) {
      writing.add(type);
      choices = members.map((member) => memberSchema(member, type));
      writing.delete(type);
    }
    if (isUnion()) choices = [declare(type, type.name, () => unionOf(type, members))];
    if (isNullable) choices.push({ type: "null" });
    return choices.length > 1 ? { anyOf: choices } : (choices[0] ?? {});
  }

  function memberSchema(member: Member, { name, description, deprecated }: Type): JsonObject {
    const common = { subject: member, identity: identityOf(member) ?? member.kind, description, deprecated };
    switch (member.kind) {
      case "list":
        return { type: "array", items: schemaOf(member.items) };
      case "dictionary":
        return { type: "object", additionalProperties: schemaOf(member.values) };
      case "enum":
        return declare(common.identity, name, () => ({ ...common, form: "enum", values: member.values, parts: [] }));
      case "bigint":
        return declare("bigint", { text: "big integer" }, () => ({
          subject: member,
          identity: "bigint",
          form: "bigint",
          parts: [DIGITS],
        }));
      case "tuple":
        return declare(member, name, () => ({ ...common, form: "tuple", tuple: member, parts: tupleParts(member) }));
      case "struct":
        return declare(member, member.name, () => ({
          ...common,
          ...docsOf(member),
          form: "struct",
          parts: target.partsOf(member),
        }));
      default:
        return { type: member.kind };
    }
  }

  const top = isAliased ? declare("top", root.name, () => aliasOf(root)) : schemaOf(root);
  const writeAll = (): void => {
    for (const write of unwritten) write();
    unwritten.length = 0;
  };
  writeAll();
  const schema = { ...top, definitions };
  if (named.length === 0) return { schema, declarations };
  // After all else, so that no name depends on which definitions there are.
  const title = "definitions of the schema";
  const parts = named.map(({ name, ...rest }, index) => ({ ...rest, key: `d${index}`, label: name, required: true }));
  const aliases = declare("aliases", { text: title }, () => ({ form: "aliases", subject: ANY, identity: "", parts }));
  writeAll();
  return { schema, declarations, aliases: { title, $ref: String(aliases.$ref) } };
}

const docsOf = ({ description, deprecated }: Documented): Documented => ({ description, deprecated });

const DIGITS: DeclaredField = { key: "digits", required: true, type: { ...ANY, members: [{ kind: "string" }] } };

function tupleParts({ items, rest }: Tuple): DeclaredField[] {
  return [...items, ...(rest ? [rest] : [])].map((type, index) => ({ key: `item${index + 1}`, type, required: true }));
}

function aliasOf(type: Type): Declaration {
  const parts = [{ key: "choice", type, required: true }];
  return { form: "union", type, subject: type, identity: wholeIdentityOf(type), ...docsOf(type), parts };
}

function unionOf(type: Type, members: readonly Member[]): Declaration {
  const parts = members.map((member, index): DeclaredField => {
    const kind = member.kind === "struct" || member.kind === "dictionary" ? "object" : member.kind;
    const name = { ...type.name, text: `${type.name.text} ${kind}`, isGiven: false };
    const label = type.tag?.values.get(member)?.[0] ?? kind;
    return { key: `choice${index}`, label, required: false, type: { ...ANY, name, members: [member] } };
  });
  return { form: "union", type, subject: type, identity: nonNullIdentityOf(type), ...docsOf(type), parts };
}
