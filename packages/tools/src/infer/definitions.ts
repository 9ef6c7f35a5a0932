import { singular, wordsOf } from "@schemafit/syntax";
import { contentsOf, membersOf, type Objects, objectsOf, type Shape } from "./shape.ts";

const ROOT_NAME = "node";

/** A name for each object shape that is used in more than one place, after the keys that it lies under. */
export function nameDefinitions(root: Shape): Map<Objects, string> {
  const uses = new Map<Objects, string[]>();
  const pending: [Shape, string][] = [[root, ROOT_NAME]];
  for (const [shape, name] of pending) {
    const itemName = name === ROOT_NAME ? name : singular(name);
    for (const content of contentsOf(shape))
      pending.push([content, content === shape.strings?.decoded ? name : itemName]);
    // What stands alone or in a list is named for one.
    const ownName = shape.arrays && !itemName.endsWith("Item") ? itemName : name;
    for (const objects of objectsOf(shape)) {
      const known = uses.get(objects);
      known?.push(ownName);
      if (known) continue;
      uses.set(objects, [ownName]);
      for (const [key, member] of membersOf(objects)) pending.push([member, key ?? itemName]);
    }
  }
  const names = new Map<Objects, string>();
  const taken = new Set<string>();
  for (const [objects, keys] of uses) {
    if (keys.length < 2) continue;
    const telling = keys.filter((key) => !key.endsWith("Item"));
    const wanted = commonName(telling.length > 0 ? telling : keys);
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    taken.add(name);
    names.set(objects, name);
  }
  return names;
}

/** The words that all the keys end in (`address` for `home_address` and `workAddress`), or else the first key. */
function commonName(keys: readonly string[]): string {
  const [first = [], ...others] = keys.map((key) => wordsOf(key).filter((word) => /^\w+$/.test(word)));
  const endings = first.map((_, start) => first.slice(start));
  const words =
    endings.find((ending) => others.every((each) => each.slice(-ending.length).join() === ending.join())) ?? first;
  return (
    words.map((word, index) => (index === 0 ? word : word.replace(/^./, (letter) => letter.toUpperCase()))).join("") ||
    "item"
  );
}
