const MOST_REMEMBERED = 20_000;
const NOT_VISIBLE_ASCII = /[^!-~]/;

// Only caches: a key that is not in them is looked at closely, with the same result.
const ordinary = new Set<string>();
const lowerCased = new Set<string>();
// Documents of one kind have the same keys in the same order, and comparing two strings is cheaper than a lookup.
const SLOTS = 256;
const lastInTurn = new Array<string>(SLOTS).fill("");

/**
 * Whether a key is visible ASCII, and the first spelling of its letters that this process has met. Of two keys that
 * differ only in case at most one is ordinary, so an object whose keys all are needs no further look.
 * @param turn how many keys came before it in its document
 */
export function isOrdinaryKey(key: string, turn: number): boolean {
  const slot = turn & (SLOTS - 1);
  if (lastInTurn[slot] === key) return true;
  if (ordinary.has(key)) {
    lastInTurn[slot] = key;
    return true;
  }
  if (ordinary.size >= MOST_REMEMBERED || key.length > 100 || NOT_VISIBLE_ASCII.test(key)) return false;
  const lower = key.toLowerCase();
  if (lowerCased.has(lower)) return false;
  lowerCased.add(lower);
  ordinary.add(key);
  return true;
}

/** Each key that differs only in case from an earlier one, with that one. */
export function caseTwins(keys: readonly string[]): [key: string, earlier: string][] {
  const first = new Map<string, string>();
  const twins: [string, string][] = [];
  for (const key of keys) {
    const lower = key.toLowerCase();
    const earlier = first.get(lower);
    if (earlier === undefined) first.set(lower, key);
    // Single letters are told apart by case on purpose, and programs read the proxy variables in either.
    else if (key.length > 1 && !lower.endsWith("_proxy")) twins.push([key, earlier]);
  }
  return twins;
}

// Joiners and variation selectors are part of the spelling of emoji and of many scripts.
const invisiblePattern = (): RegExp =>
  /(?![\t\n\r ]|(?<=[^ -~])[\p{Join_Control}\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Z}\u115f\u1160\u3164\uffa0]|^ +(?=[\w.-]+ *$)|(?<=^ *[\w.-]+) +$/gu;
const LONGEST_NAME = 200;

/** The characters of a key that cannot be seen. A key that is a sentence may well have a no-break space. */
export function invisibleIn(key: string): string[] {
  if (key.length > LONGEST_NAME || !NOT_VISIBLE_ASCII.test(key)) return [];
  const found = key.match(invisiblePattern()) ?? [];
  return key.trim().includes(" ") ? found.filter((char) => !/[\u00a0\u202f\u3000]/.test(char)) : found;
}

export const withoutInvisible = (key: string): string =>
  key.replace(invisiblePattern(), (char) => (char !== "\ufeff" && char.trim() === "" ? " " : "")).trim();
