/** A regular expression's structure. What one character or position must be is left to the engine: see `CharacterSet`. */
export type Term = CharacterSet | Sequence | Alternation | Repeat | Group | Edge | Look | Backreference;

/** One character: a literal, an escape, a class or the dot. */
export interface CharacterSet {
  readonly kind: "set";
  readonly source: string;
  readonly flags: string;
  /** Set when exactly this character matches. */
  readonly literal?: number;
}

interface Sequence {
  readonly kind: "sequence";
  readonly terms: readonly Term[];
}

interface Alternation {
  readonly kind: "choice";
  readonly terms: readonly Term[];
}

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Term;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  /** The groups inside, which each round clears: the first one's index, and the index after the last. */
  readonly groups: readonly [number, number];
}

interface Group {
  readonly kind: "group";
  readonly body: Term;
  /** From 0. */
  readonly index: number;
}

/** `^` or `$`. */
export interface Edge {
  readonly kind: "edge";
  readonly end: boolean;
}

export interface Look {
  readonly kind: "look";
  readonly body: Term;
  readonly behind: boolean;
  readonly negated: boolean;
}

export interface Backreference {
  readonly kind: "backreference";
  /** Several when groups in different branches share a name. */
  readonly groups: readonly number[];
  readonly ignoreCase: boolean;
}

export interface Expression {
  readonly root: Term;
  readonly unicode: boolean;
  readonly hasBackreference: boolean;
}

export function childrenOf(term: Term): readonly Term[] {
  return "terms" in term ? term.terms : "body" in term ? [term.body] : [];
}

/** Whether every match begins at the start of the text. */
export function isAnchored(term: Term): boolean {
  if (term.kind === "edge") return !term.end;
  if (term.kind === "sequence") return term.terms.some(isAnchored);
  return (term.kind === "choice" || term.kind === "group") && childrenOf(term).every(isAnchored);
}
