import type { Path } from "@schemafit/syntax";
import { driftBetween } from "./kinds.ts";

/** Keys past this many are those of a map, not the fields of a record. */
const MOST_FIELDS = 500;

/** One place in sibling records, and the kinds of value seen there. */
export class Field {
  kinds = 0;
  #items: Field | undefined;
  #members: Map<string, Field> | undefined;
  // Records mostly repeat their keys in one order, which spares the map.
  #keysInOrder: string[] | undefined;
  #inOrder: Field[] = [];

  items(): Field {
    this.#items ??= new Field();
    return this.#items;
  }

  member(key: string, position: number): Field | undefined {
    if (this.#keysInOrder?.[position] === key) return this.#inOrder[position];
    this.#members ??= new Map();
    let field = this.#members.get(key);
    if (!field && this.#members.size >= MOST_FIELDS) return undefined;
    if (!field) {
      field = new Field();
      this.#members.set(key, field);
    }
    this.#keysInOrder ??= [];
    this.#keysInOrder[position] = key;
    this.#inOrder[position] = field;
    return field;
  }

  /** Reports each place at or below this one whose type drifts; index 0 stands for every item of a list. */
  findDrift(path: (string | number)[], report: (path: Path, sides: readonly [number, number]) => void): void {
    const sides = driftBetween(this.kinds, typeof path.at(-1) === "string" && this.#items ? this.#items.kinds : 0);
    if (sides) report([...path], sides);
    const descend = (field: Field, step: string | number): void => {
      path.push(step);
      field.findDrift(path, report);
      path.pop();
    };
    if (this.#items) descend(this.#items, 0);
    this.#members?.forEach(descend);
  }
}
