import { isObject, type Value } from "@schemafit/syntax";
import { deprecationOf } from "../advise/key-index.ts";
import { nearMisses } from "../advise/near-miss.ts";
import { certain, childSchemas, declaredKeys, expand, longestTuple, possible } from "../evaluate/applicable.ts";
import type { SchemaNode } from "../schema/node.ts";

const KEYS_REMEMBERED = 2000;

interface Member {
  readonly key: string;
  readonly outline: Outline;
  readonly nearMisses: readonly string[];
  /** The key that followed this one last time; records mostly repeat their order. */
  next: Member | undefined;
}

/** Every subschema that could apply at one place, whatever the value; so no branch has to be evaluated. */
class Outline {
  readonly nodes: readonly SchemaNode[];
  readonly isDeprecated: boolean;
  first: Member | undefined = undefined;
  readonly #sure: readonly SchemaNode[];
  readonly #members = new Map<string, Member>();
  readonly #items: Outline[] = [];
  readonly #tupleLength: number;

  constructor(
    entry: readonly SchemaNode[],
    sure: readonly SchemaNode[],
    private readonly all: Map<string, Outline>,
  ) {
    this.nodes = expand(entry, possible);
    this.#sure = expand(sure, certain);
    this.isDeprecated = this.nodes.some((node) => deprecationOf(node) !== undefined);
    this.#tupleLength = longestTuple(this.nodes);
  }

  #below(step: string | number): Outline {
    // One by one, so that a branch's `unevaluated…` is not hidden by what another branch declares.
    const entry = [...new Set(this.nodes.flatMap((node) => childSchemas([node], step)))];
    const sure =
      typeof step === "string"
        ? this.#sure.flatMap((node) => node.property(step) ?? [])
        : this.#sure.flatMap((node) => (node.get("unevaluatedItems") === undefined ? childSchemas([node], step) : []));
    const key = `${entry.map(({ id }) => id)} ${sure.map(({ id }) => id)}`;
    const outline = this.all.get(key) ?? new Outline(entry, sure, this.all);
    this.all.set(key, outline);
    return outline;
  }

  item(index: number): Outline {
    const slot = Math.min(index, this.#tupleLength);
    this.#items[slot] ??= this.#below(slot);
    return this.#items[slot];
  }

  member(key: string): Member {
    let member = this.#members.get(key);
    if (!member) {
      const isDeclared = this.#sure.some((node) => node.property(key));
      member = {
        key,
        outline: this.#below(key),
        nearMisses: isDeclared ? [] : nearMisses(key, declaredKeys(this.nodes)),
        next: undefined,
      };
      if (this.#members.size < KEYS_REMEMBERED) this.#members.set(key, member);
    }
    return member;
  }
}

function mayHaveAdvice(outline: Outline, value: Value | undefined): boolean {
  if (outline.isDeprecated) return true;
  if (typeof value !== "object" || outline.nodes.length === 0) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (mayHaveAdvice(outline.item(index), value[index])) return true;
  } else if (isObject(value)) {
    let previous: Member | undefined;
    for (const key in value) {
      let member: Member | undefined = previous ? previous.next : outline.first;
      if (member?.key !== key) {
        member = outline.member(key);
        if (previous) previous.next = member;
        else outline.first = member;
      }
      if (member.nearMisses.length > 0 && member.nearMisses.some((meant) => !Object.hasOwn(value, meant))) return true;
      if (mayHaveAdvice(member.outline, value[key])) return true;
      previous = member;
    }
  }
  return false;
}

/** False only for a value that has neither a near miss nor anything deprecated. May throw `Pending`. */
export function adviceScreen(root: SchemaNode): (value: Value) => boolean {
  let outline: Outline | undefined;
  return (value) => {
    outline ??= new Outline([root], [root], new Map());
    return mayHaveAdvice(outline, value);
  };
}
