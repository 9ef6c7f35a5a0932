import type { Format, Pattern } from "@schemafit/core/schema";
import { canonicalKey, canonicalNumber, type JsonType, type Numeric, type Value } from "@schemafit/syntax";

/** A term's number stands for the values that satisfy it, and its negative for all others. */
export type Literal = number;

export const ANYTHING: Literal = 1;
export const NOTHING: Literal = -1;

type Claim =
  /** Of the parts. */
  | { readonly kind: "all" | "exactly-one" }
  | { readonly kind: "type" | "repeats" }
  | { readonly kind: "among"; readonly values: ReadonlyMap<string, Value> }
  | { readonly kind: "above"; readonly limit: Numeric; readonly orEqual: boolean }
  | { readonly kind: "multiple"; readonly step: Numeric }
  | { readonly kind: "size"; readonly least: number }
  | { readonly kind: "pattern"; readonly source: string; readonly pattern: Pattern }
  | { readonly kind: "format"; readonly name: string; readonly format: Format }
  /** The child is there, and satisfies the part. */
  | { readonly kind: "member"; readonly key: string }
  | { readonly kind: "item"; readonly index: number }
  /** Some member's key satisfies the first part, and its value the second. */
  | { readonly kind: "some-member" }
  | { readonly kind: "some-items"; readonly from: number; readonly least: number }
  /** Known only to equal another with the same label and parts. Without `test`, no value can be judged either. */
  | { readonly kind: "opaque"; readonly test?: (value: Value) => boolean };

/** Unlike a keyword, a term with a `type` is false of every value of another type. */
export type Term = Claim & { readonly type?: JsonType; readonly label: string; parts: readonly Literal[] };

export const firstPart = (term: Term): Literal => term.parts[0] ?? ANYTHING;

export const ascending = (literals: Iterable<Literal>): Literal[] => [...literals].sort((a, b) => a - b);

/** The same for two terms only if they mean the same, given that `parts` do. */
export function signatureOf({ kind, type, label }: Term, parts: readonly Literal[]): string {
  const ordered = kind === "all" ? ascending(new Set(parts)) : kind === "exactly-one" ? ascending(parts) : parts;
  return `${kind} ${type} ${ordered.join()} ${label}`;
}

/** Makes terms, each only once. */
export class Terms {
  readonly list: Term[] = [];
  readonly bySignature = new Map<string, Literal>();
  readonly #formatTests: Format["test"][] = [];

  constructor() {
    this.#make({ kind: "all" });
  }

  at(literal: Literal): Term {
    const term = this.list[Math.abs(literal) - 1];
    if (!term) throw new Error(`there is no term ${literal}`);
    return term;
  }

  /** An `all` whose parts are set later, so that it can be among them. */
  reserve(): Literal {
    return this.list.push({ kind: "all", label: "", parts: [] });
  }

  all(literals: readonly Literal[]): Literal {
    const parts = new Set(literals);
    parts.delete(ANYTHING);
    if (parts.has(NOTHING)) return NOTHING;
    const [only = ANYTHING] = parts;
    return parts.size < 2 ? only : this.#make({ kind: "all" }, undefined, "", [...parts]);
  }

  any(literals: readonly Literal[]): Literal {
    return -this.all(literals.map((literal) => -literal));
  }

  implies(condition: Literal, outcome: Literal): Literal {
    return this.any([-condition, outcome]);
  }

  exactlyOne(parts: readonly Literal[]): Literal {
    return parts.length < 2 ? this.any(parts) : this.#make({ kind: "exactly-one" }, undefined, "", parts);
  }

  type(type: JsonType): Literal {
    return this.#make({ kind: "type" }, type);
  }

  among(list: readonly Value[]): Literal {
    if (list.length === 0) return NOTHING;
    const values = new Map(list.map((value) => [canonicalKey(value), value]));
    return this.#make({ kind: "among", values }, undefined, [...values.keys()].sort().join());
  }

  above(limit: Numeric, orEqual: boolean): Literal {
    return this.#make({ kind: "above", limit, orEqual }, "number", `${canonicalNumber(limit)} ${orEqual}`);
  }

  multiple(step: Numeric): Literal {
    return this.#make({ kind: "multiple", step }, "number", canonicalNumber(step));
  }

  size(type: JsonType, least: number): Literal {
    return least <= 0 ? this.type(type) : this.#make({ kind: "size", least }, type, String(least));
  }

  pattern(source: string, pattern: Pattern): Literal {
    return this.#make({ kind: "pattern", source, pattern }, "string", source);
  }

  /** Drafts differ on what some formats mean, so the test tells formats apart and the name does not. */
  format(name: string, format: Format): Literal {
    if (!this.#formatTests.includes(format.test)) this.#formatTests.push(format.test);
    return this.#make({ kind: "format", name, format }, "string", String(this.#formatTests.indexOf(format.test)));
  }

  member(key: string, value: Literal = ANYTHING): Literal {
    return this.#make({ kind: "member", key }, "object", key, [value]);
  }

  someMember(key: Literal, value: Literal): Literal {
    return this.#make({ kind: "some-member" }, "object", "", [key, value]);
  }

  item(index: number, value: Literal): Literal {
    return this.#make({ kind: "item", index }, "array", String(index), [value]);
  }

  someItems(from: number, least: number, value: Literal): Literal {
    if (least <= 0) return this.type("array");
    return this.#make({ kind: "some-items", from, least }, "array", `${from} ${least}`, [value]);
  }

  repeats(): Literal {
    return this.#make({ kind: "repeats" }, "array");
  }

  opaque(label: string, parts: readonly Literal[] = [], test?: (value: Value) => boolean): Literal {
    return this.#make({ kind: "opaque", test }, undefined, label, parts);
  }

  #make(claim: Claim, type?: JsonType, label = "", parts: readonly Literal[] = []): Literal {
    const term: Term = { type, label, parts, ...claim };
    const signature = signatureOf(term, parts);
    const literal = this.bySignature.get(signature) ?? this.list.push(term);
    this.bySignature.set(signature, literal);
    return literal;
  }
}
