import { MAX_NESTING } from "../../model/limits.ts";
import { isObject, type JsonObject, Opaque, setOwn, type Value } from "../../value/value.ts";
import type { Finding } from "../finding.ts";
import { duplicateKey, Refusal, tooDeep } from "../problems.ts";
import { strayTag } from "./lost-text.ts";
import {
  aliasAdvice,
  notMergeable,
  pastAliasLimit,
  repeatedMerge,
  taggedAlias,
  unknownAlias,
  wrongContent,
} from "./meaning-mistakes.ts";
import { plainValue } from "./scalars.ts";
import type { Mistake } from "./scanner.ts";
import { applyTag } from "./tags.ts";
import {
  type Alias,
  type Extent,
  isMergeKey,
  keyText,
  type List,
  type Mapping,
  type Pair,
  type Written,
  type WrittenDocument,
} from "./written.ts";

const LEAST_ALIAS_BUDGET = 1_000_000;
const ALIAS_BUDGET_PER_CHARACTER = 10;
const CHARACTERS_PER_VALUE = 64;

/** Advice searches the whole file, which for every alias would take quadratic time. */
const MOST_ALIASES_ADVISED = 50;

interface Anchored {
  readonly node: Written;
  /** Values in it, with its aliases expanded; missing while the node is still open. */
  size?: number;
  height: number;
}

/** Gives written nodes their values. An alias shares its anchor's value, so nothing is expanded here, only counted. */
export class Composer {
  damaged = false;
  #afterSyntaxError = false;
  #anchors = new Map<string, Anchored>();
  readonly #path: (string | number)[] = [];
  #size = 0;
  #aliasedSize = 0;
  #deepest = 0;
  #unknownAliases = 0;

  constructor(
    readonly text: string,
    readonly problems: Finding[],
  ) {}

  document({ root, damaged }: WrittenDocument): Value {
    this.#anchors = new Map();
    this.damaged = damaged;
    this.#afterSyntaxError = damaged;
    return this.#node(root);
  }

  /** Composes a node on its own, as if it were a document. */
  measure(node: Written): Extent {
    this.damaged = false;
    this.#size = 0;
    this.#deepest = 0;
    this.#node(node);
    return { size: this.#size, height: this.#deepest };
  }

  // After a syntax error the structure is a guess, and so is whatever seems wrong with it.
  #report(mistake: Mistake, severity: Finding["severity"] = "error"): void {
    if (!this.#afterSyntaxError) this.problems.push({ severity, ...mistake });
  }

  #fail(mistake: Mistake): void {
    this.#report(mistake);
    this.damaged = true;
  }

  #node(node: Written): Value {
    this.#size += node.kind === "scalar" ? 1 + Math.floor(node.text.length / CHARACTERS_PER_VALUE) : 1;
    node.value = node.properties ? this.#withProperties(node) : this.#content(node);
    return node.value;
  }

  #content(node: Written): Value {
    if (node.kind === "scalar") return node.style === "plain" ? plainValue(node.text) : node.text;
    if (node.kind === "alias") return this.#alias(node);
    this.#reach(this.#path.length + (node.folded?.height ?? 1), node);
    if (node.folded) {
      this.#size += node.folded.size - 1;
      return node.value;
    }
    return node.kind === "list" ? this.#list(node) : this.#mapping(node);
  }

  #reach(depth: number, { start }: Written): void {
    if (depth > MAX_NESTING) throw new Refusal(tooDeep({ start, end: start + 1 }));
    if (depth > this.#deepest) this.#deepest = depth;
  }

  #withProperties(node: Written): Value {
    const { anchor, tag } = node.properties ?? {};
    if (node.kind === "alias") this.#fail(taggedAlias(node));
    const anchored: Anchored = { node, height: 0 };
    if (anchor) this.#anchors.set(anchor.name, anchored);
    const [size, deepest, depth] = [this.#size, this.#deepest, this.#path.length];
    this.#deepest = depth;
    const content = this.#content(node);
    anchored.size = this.#size - size + 1 + (node.kind === "scalar" ? node.text.length / CHARACTERS_PER_VALUE : 0);
    anchored.height = this.#deepest - depth;
    this.#deepest = Math.max(deepest, this.#deepest);
    if (!tag) return content;
    const stray = strayTag(this.text, node, tag, typeof this.#path.at(-1) === "number");
    if (stray) this.#report(stray, "warning");
    const { value, wanted } = applyTag(tag.name, node.kind === "scalar" ? node.text : undefined, content);
    if (wanted) this.#fail(wrongContent(this.text, tag, wanted));
    return value;
  }

  #alias(alias: Alias): Value {
    const anchored = this.#anchors.get(alias.name);
    if (!anchored) {
      const advise = this.#unknownAliases++ < MOST_ALIASES_ADVISED;
      this.#fail({ ...unknownAlias(alias), ...(advise && aliasAdvice(alias, this.#anchors.keys(), this.text)) });
      return null;
    }
    const range = { start: alias.start, end: alias.end };
    if (anchored.size === undefined)
      throw pastAliasLimit(range, `*${alias.name} is inside its own anchor, so it expands without end`);
    this.#size += anchored.size;
    this.#aliasedSize += anchored.size;
    const budget = Math.max(LEAST_ALIAS_BUDGET, this.text.length * ALIAS_BUDGET_PER_CHARACTER);
    if (this.#aliasedSize > budget)
      throw pastAliasLimit(range, `the aliases in this file expand to more than ${budget} values`);
    this.#reach(this.#path.length + anchored.height, alias);
    alias.target = anchored.node;
    return anchored.node.value;
  }

  #list({ items }: List): Value {
    const values: Value[] = [];
    for (const item of items) {
      this.#path.push(values.length);
      values.push(this.#node(item));
      this.#path.pop();
    }
    return values;
  }

  #mapping({ pairs }: Mapping): Value {
    const object: JsonObject = {};
    let merges: Pair[] | undefined;
    let firsts: Map<string, Written> | undefined;
    for (const pair of pairs) {
      const { key } = pair;
      if (key.kind !== "scalar" || key.properties) this.#node(key);
      const name = keyText(key);
      this.#path.push(name);
      if (name === "<<" && isMergeKey(key)) {
        if (merges) this.#report(repeatedMerge(key), "warning");
        merges ??= [];
        merges.push(pair);
        this.#node(pair.node);
      } else {
        if (Object.hasOwn(object, name)) {
          firsts ??= new Map(pairs.toReversed().map((each) => [keyText(each.key), each.key]));
          this.#report(duplicateKey([...this.#path], key, firsts.get(name) ?? key));
        }
        setOwn(object, name, this.#node(pair.node));
      }
      this.#path.pop();
    }
    return merges ? this.#merge(object, merges) : object;
  }

  #merge(object: JsonObject, merges: readonly Pair[]): Value {
    let unknown: Opaque | undefined;
    for (const { key, node } of merges.toReversed()) {
      for (const source of Array.isArray(node.value) ? node.value : [node.value]) {
        if (source instanceof Opaque) unknown = source;
        else if (isObject(source)) {
          for (const [name, value] of Object.entries(source))
            if (!Object.hasOwn(object, name)) setOwn(object, name, value);
        } else if (!this.damaged) this.#fail(notMergeable(node.end > node.start ? node : key));
      }
    }
    // Nobody can tell which keys a tagged node brings, so the whole mapping is left to the program that knows the tag.
    return unknown ? new Opaque(unknown.tag, object) : object;
  }
}
