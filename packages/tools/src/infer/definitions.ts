import { singular, wordsOf } from "@schemafit/syntax";
import { isDataKey } from "./maps.ts";
import { contentsOf, membersOf, type Objects, objectsOf, type Shape } from "./shape.ts";

const ROOT_NAME = "node";
const MOST_WORDS = 3;

/** One place where a shape is used. */
interface Use {
  readonly key: string;
  /** The key of the object that it lies in. */
  readonly parent: string;
}

function usesUnder(root: Shape): Map<Objects, Use[]> {
  const uses = new Map<Objects, Use[]>();
  const pending: [Shape, Use][] = [[root, { key: ROOT_NAME, parent: ROOT_NAME }]];
  for (const [shape, use] of pending) {
    const { key: name, parent } = use;
    const item = { key: name === ROOT_NAME ? name : singular(name), parent };
    for (const content of contentsOf(shape)) pending.push([content, content === shape.strings?.decoded ? use : item]);
    // What stands alone or in a list is named for one.
    const own = shape.arrays && !item.key.endsWith("Item") ? item : use;
    for (const objects of objectsOf(shape)) {
      const known = uses.get(objects);
      known?.push(own);
      if (known) continue;
      uses.set(objects, [own]);
      for (const [key, member] of membersOf(objects))
        pending.push([member, { key: key ?? item.key, parent: isName(name) ? name : parent }]);
    }
  }
  return uses;
}

/** Regions, versions, package names and the like are values that happen to be keys. */
const isName = (key: string): boolean =>
  /^[$_]?[A-Za-z][\w -]*$/.test(key) &&
  !/[-_]\d+$/.test(key) &&
  !isDataKey(key) &&
  wordsIn(key).length <= MOST_WORDS + 1;

/** `line1` and `line2` are both lines, but `sha256` and `ui5` keep their digits. */
const wordsIn = (key: string): string[] =>
  wordsOf(key.replace(/(?<=[a-z]{3})\d$/, "")).filter((word) => /^\w+$/.test(word));

const camelCase = (words: readonly string[]): string =>
  words.map((word, index) => (index === 0 ? word : word.replace(/^./, (letter) => letter.toUpperCase()))).join("");

/** `address` for `home_address` and `workAddress`. */
function commonEnding([first = [], ...others]: readonly string[][]): string[] {
  const endings = first.map((_, start) => first.slice(start));
  return endings.find((ending) => others.every((each) => each.slice(-ending.length).join() === ending.join())) ?? [];
}

const commonStart = (keys: readonly string[][]): string[] =>
  commonEnding(keys.map((words) => words.toReversed())).toReversed();

function commonest(keys: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best), ["", 0])[0];
}

/** The best first; an empty one stands for none. */
function candidatesFor(uses: readonly Use[], objects: Objects): string[][] {
  const named = uses.map(({ key }) => key).filter(isName);
  const telling = named.filter((key) => !key.endsWith("Item"));
  const keys = telling.length > 0 ? telling : named;
  const parent = commonest(uses.map((use) => use.parent));
  const parentWords = parent === ROOT_NAME ? [] : wordsIn(parent);
  // The shape of several keys of `rules` is a rule.
  const isPlural = parentWords.length > 0 && !singular(parent).endsWith("Item");
  const areSiblings = uses.filter((use) => use.parent === parent).length > uses.length / 2;
  const entry = isPlural && areSiblings ? wordsIn(singular(parent)) : [];
  const key = wordsIn(commonest(keys));
  const start = commonStart(keys.map(wordsIn));
  const best =
    [commonEnding(keys.map(wordsIn)), entry, key, [...parentWords, "entry"]].find(({ length }) => length > 0) ?? [];
  const fields = membersOf(objects).flatMap(([field]) =>
    field !== undefined && isName(field) ? [wordsIn(field)] : [],
  );
  return [
    best,
    entry.length > 0 && start.length > 0 && start.join() !== best.join() ? [...start, ...entry] : [],
    [...(entry.length > 0 ? key : parentWords), ...best],
    ...fields.map((field) => [...best, "with", ...field]),
  ];
}

/** A name for each object shape that is used in more than one place, after the keys that it lies under. */
export function nameDefinitions(root: Shape): Map<Objects, string> {
  const names = new Map<Objects, string>();
  const taken = new Set<string>();
  for (const [objects, uses] of usesUnder(root)) {
    if (uses.length < 2) continue;
    const candidates = candidatesFor(uses, objects).map(camelCase);
    let name = candidates.find((each) => each && !taken.has(each));
    for (let number = 2; name === undefined; number++)
      if (!taken.has(`${candidates[0]}${number}`)) name = `${candidates[0]}${number}`;
    taken.add(name);
    names.set(objects, name);
  }
  return names;
}
