import type { Member, Type } from "./model.ts";

/** A name as its author spelt it, with no more changes than an exported identifier needs. */
export function identifierFor(text: string): string {
  if (/^\p{Lu}[\p{L}\p{Nd}_]*$/u.test(text)) return text;
  const words = text.match(/[\p{L}\p{Nd}]+/gu) ?? [];
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
  return /^\p{Lu}/u.test(joined) ? joined : `Type${joined}`;
}

/** Takes the name, or else the first free one with a number after it. */
export function takeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}

/** The same text for what is to be declared once; nothing for a member that is always written in place. */
export function identityOf(member: Member): string | undefined {
  if (member.kind === "enum") return `enum ${JSON.stringify(member.values.toSorted())}`;
  return member.kind === "struct" || member.kind === "tuple" ? `${member.kind} ${member.origin}` : undefined;
}

export const isNullable = ({ members }: Type): boolean => members?.some(({ kind }) => kind === "null") ?? false;

export const wholeIdentityOf = ({ origin }: Type): string => `type ${origin}`;

/** Of the type less `null`, which is how a union is declared. */
export const nonNullIdentityOf = (type: Type): string =>
  isNullable(type) ? `non-null ${type.origin}` : wholeIdentityOf(type);
