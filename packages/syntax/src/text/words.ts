/** The words of a name in any style, in lower case: `userID` and `user_id` both give user, id. */
export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?![\p{Ll}])\p{Nd}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Nd}]+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** A name for one item of a list with this name. */
export function singular(name: string): string {
  if (/children$/i.test(name)) return name.slice(0, -"ren".length);
  if (/[^aeiou]ies$/.test(name) && !/(?:ser|spec|mov|cook)ies$/i.test(name)) return `${name.slice(0, -3)}y`;
  if (/(?:ss|sh|[^a]ch|x|status|alias)es$/i.test(name)) return name.slice(0, -2);
  return /.[^siu]s$/.test(name) && !/(?:series|species|alias)$/i.test(name) ? name.slice(0, -1) : `${name}Item`;
}
