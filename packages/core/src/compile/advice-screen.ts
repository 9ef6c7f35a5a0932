import { isObject, type JsonObject, type Value } from "@schemafit/syntax";
import type { SchemaNode } from "../schema/node.ts";
import { Outline } from "./outline.ts";

/** Objects with free keys would otherwise fill the tables without end. */
const KEYS_REMEMBERED = 2000;

interface Member {
  readonly screen: Screen;
  readonly nearMisses: readonly string[];
  readonly mayBeUndeclared: boolean;
}

/** An outline that remembers what it has said of each key. */
class Screen {
  readonly #members = new Map<string, Member>();
  readonly #items: Screen[] = [];

  constructor(
    private readonly outline: Outline,
    private readonly all: Map<Outline, Screen>,
  ) {
    all.set(outline, this);
  }

  /** `around` is for the nearest object that holds the value. */
  mayHaveAdvice(value: Value | undefined, around?: Outline): boolean {
    if (this.outline.mayBeDeprecated) return true;
    if (typeof value !== "object" || this.outline.possible.length === 0) return false;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++)
        if (this.#item(index).mayHaveAdvice(value[index], around)) return true;
    } else if (isObject(value)) {
      for (const key in value) {
        const { screen, nearMisses, mayBeUndeclared } = this.#member(key);
        if (nearMisses.length > 0 && nearMisses.some((meant) => !Object.hasOwn(value, meant))) return true;
        if (mayBeUndeclared && (around?.declared.has(key) || this.#isDeclaredInside(key, value))) return true;
        if (screen.mayHaveAdvice(value[key], this.outline)) return true;
      }
    }
    return false;
  }

  #isDeclaredInside(key: string, object: JsonObject): boolean {
    for (const name of this.outline.declared) {
      const isHolder = Object.hasOwn(object, name) && typeof object[name] === "object";
      if (isHolder && this.#member(name).screen.outline.declared.has(key)) return true;
    }
    return false;
  }

  #below(step: string | number): Screen {
    const outline = this.outline.below(step);
    return this.all.get(outline) ?? new Screen(outline, this.all);
  }

  #item(index: number): Screen {
    const slot = Math.min(index, this.outline.tupleLength);
    this.#items[slot] ??= this.#below(slot);
    return this.#items[slot];
  }

  #member(key: string): Member {
    const known = this.#members.get(key);
    if (known) return known;
    const { outline } = this;
    const member = {
      screen: this.#below(key),
      nearMisses: outline.nearMissesOf(key),
      mayBeUndeclared: outline.mayBeUndeclared(key),
    };
    if (this.#members.size < KEYS_REMEMBERED) this.#members.set(key, member);
    return member;
  }
}

/** False only for a value on which `advise` has nothing to say, unless it is strict. May throw `Pending`. */
export function adviceScreen(root: SchemaNode): (value: Value) => boolean {
  let screen: Screen | undefined;
  return (value) => {
    screen ??= new Screen(Outline.of([root], new Map()), new Map());
    return screen.mayHaveAdvice(value);
  };
}
