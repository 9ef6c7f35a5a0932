import type { Semantics } from "../logic/semantics.ts";
import type { Literal } from "../logic/terms.ts";
import { type Effect, otherSide, type Pair, type Side } from "./pair.ts";

/** Asks for values that `side` rejects and the other side accepts, and does so because of a given change. */
export class Goals {
  constructor(
    readonly semantics: Semantics,
    readonly root: Pair,
    readonly side: Side,
  ) {}

  /** A value on which a pair's subschemas disagree, and which satisfies `more`. */
  at({ nodes }: Pair, ...more: Literal[]): Literal {
    const { semantics, side } = this;
    return semantics.terms.all([
      semantics.literalOf(nodes[otherSide(side)]),
      ...more,
      -semantics.literalOf(nodes[side]),
    ]);
  }

  /** Just the part of a document that shows the effect. */
  local({ pair, rejected }: Effect): Literal {
    return this.at(pair, rejected(this.side));
  }

  /** A whole document that gets to the effect by the shortest way. */
  nearest(effect: Effect): Literal {
    let goal = this.local(effect);
    for (let { pair } = effect, [way] = pair.ways; way && pair !== this.root; pair = way.from, [way] = pair.ways) {
      goal = this.at(way.from, way.through(goal, this.side));
    }
    return goal;
  }

  /** A whole document that gets to any of the effects by any way; recursive where the schemas are. */
  anywhere(effects: readonly Effect[]): Literal {
    const { terms } = this.semantics;
    const goals = new Map<Pair, { readonly literal: Literal; readonly ways: Literal[] }>();
    const add = (pair: Pair, way: Literal): void => {
      if (!goals.get(pair)?.ways.push(way)) goals.set(pair, { literal: terms.reserve(), ways: [way] });
    };
    for (const { pair, rejected } of effects) add(pair, rejected(this.side));
    for (const [pair, { literal }] of goals)
      for (const way of pair.ways) add(way.from, way.through(literal, this.side));
    for (const [pair, { literal, ways }] of goals) terms.at(literal).parts = [this.at(pair, terms.any(ways))];
    return goals.get(this.root)?.literal ?? this.at(this.root);
  }
}
