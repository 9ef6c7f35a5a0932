import { isUnevaluated } from "@schemafit/core";
import { listedValues, type SchemaNode } from "@schemafit/core/schema";
import { canonicalKey, toPointer } from "@schemafit/syntax";
import type { Facet } from "../logic/facet.ts";
import type { Semantics } from "../logic/semantics.ts";
import { ANYTHING, type Literal, NOTHING } from "../logic/terms.ts";
import { Solver } from "../solve/solver.ts";
import { matchBranches } from "./branches.ts";
import { matchBy } from "./match.ts";
import {
  type Both,
  type Difference,
  type Edit,
  type Effect,
  otherSide,
  type Pair,
  SIDES,
  type Side,
  type Way,
} from "./pair.ts";
import { Views } from "./view.ts";
import { addedOrRemoved, branchChanged, changed, valuesChanged } from "./wording.ts";

/** Each subschema is usually paired with one other, but two recursive schemas could pair every one with every one. */
const MOST_PAIRS = 100_000;

const STEPS = { root: 2_000_000, each: 50_000, inAll: 6_000_000 };

const placeOf = ({ node, steps }: Facet, side: Side = "new"): Pick<Difference, "side" | "node" | "steps"> => ({
  side,
  node,
  steps,
});

const isLeftOver = ({ role }: Facet): boolean => isUnevaluated(role);

/** The roles that take over a member or item which has no subschema of its own. */
function fallbackRoles({ role }: Facet): string[] {
  if (/^(?:properties|patternProperties)\//.test(role)) return ["other members", "unevaluatedProperties"];
  return role.startsWith("item/") ? ["other items", "unevaluatedItems"] : [];
}

/** Walks two schemas side by side, and lists where they differ. What each difference does is for the solver to say. */
export class Comparison {
  readonly #views: Views;
  readonly #pairs = new Map<string, Pair>();
  readonly #edits = new Map<string, Edit>();
  readonly #solver: Solver;
  readonly root: Pair;

  constructor(
    readonly semantics: Semantics,
    roots: Both<SchemaNode>,
  ) {
    this.#solver = new Solver(semantics.terms);
    this.#views = new Views(semantics);
    this.root = this.#pair(roots, "");
  }

  edits(): Edit[] {
    for (const pair of this.#pairs.values()) if (!this.#isRewording(pair)) this.#compare(pair);
    return [...this.#edits.values()];
  }

  /** Whether the two are proved to accept the same values, however differently they are written. */
  #isRewording(pair: Pair): boolean {
    if (this.#solver.steps > STEPS.inAll) return false;
    const [old, current] = [this.semantics.literalOf(pair.nodes.old), this.semantics.literalOf(pair.nodes.new)];
    const allowance = pair === this.root ? STEPS.root : STEPS.each;
    const isEmpty = (...goal: Literal[]): boolean => this.#solver.decide(goal, allowance) === "empty";
    return isEmpty(old, -current) && isEmpty(current, -old);
  }

  #pair(given: Both<SchemaNode>, path: string): Pair {
    const nodes = { old: this.#views.behind(given.old), new: this.#views.behind(given.new) };
    const key = `${nodes.old.id} ${nodes.new.id}`;
    const pair = this.#pairs.get(key) ?? { nodes, path, ways: [] };
    if (this.#pairs.size < MOST_PAIRS) this.#pairs.set(key, pair);
    return pair;
  }

  #descend(from: Pair, nodes: Both<SchemaNode>, step: string, through: Way["through"]): void {
    if (this.semantics.literalOf(nodes.old) === this.semantics.literalOf(nodes.new)) return;
    this.#pair(nodes, from.path + step).ways.push({ from, through });
  }

  #note(pair: Pair, difference: Difference, rejected: Effect["rejected"]): void {
    const { side, node, steps, message } = difference;
    const key = `${side} ${node.location()}${toPointer(steps)} ${message}`;
    const effect = { pair, rejected };
    if (!this.#edits.get(key)?.effects.push(effect)) this.#edits.set(key, { ...difference, effects: [effect] });
  }

  #compare(pair: Pair): void {
    const facets = { old: this.#views.facetsOf(pair.nodes.old), new: this.#views.facetsOf(pair.nodes.new) };
    if (this.#asUnion(pair, facets)) return;
    const { pairs, left } = matchBy(facets, [({ role, literal }) => `${role} ${literal}`, ({ role }) => role]);
    for (const both of pairs) if (both.old.literal !== both.new.literal) this.#compareFacets(pair, both);
    for (const side of SIDES) {
      const others = facets[otherSide(side)];
      const stillAsked = new Set(others.map(({ literal }) => literal));
      for (const facet of left[side]) if (!stillAsked.has(facet.literal)) this.#noteLone(pair, facet, side, others);
    }
  }

  /** A subschema that became one branch of a union, or the reverse, is compared as a union of one. */
  #asUnion(pair: Pair, facets: Both<readonly Facet[]>): boolean {
    for (const side of SIDES) {
      const [union, ...more] = facets[side];
      const other = otherSide(side);
      if (!union?.branches || more.length > 0 || facets[other].some(({ branches }) => branches)) continue;
      const node = pair.nodes[other];
      const single = { node, steps: [], role: "union", literal: this.semantics.literalOf(node), branches: [node] };
      this.#compareUnions(pair, side === "new" ? { old: single, new: union } : { old: union, new: single });
      return true;
    }
    return false;
  }

  #noteLone(pair: Pair, facet: Facet, side: Side, others: readonly Facet[]): void {
    const { terms } = this.semantics;
    const roles = fallbackRoles(facet);
    const byFallbacks = (): Literal[] =>
      others.map(({ role, literal, inner }) =>
        inner && facet.inner && roles.includes(role)
          ? terms.all([facet.inner.at(-this.semantics.literalOf(inner.node)), -literal])
          : NOTHING,
      );
    const difference = { ...placeOf(facet, side), message: addedOrRemoved(facet, side) };
    this.#note(pair, difference, (judge) => (judge === side ? -facet.literal : terms.any(byFallbacks())));
  }

  #compareFacets(pair: Pair, facets: Both<Facet>): void {
    const { terms } = this.semantics;
    const [before, after] = [facets.old.inner, facets.new.inner];
    const rejected = (side: Side): Literal => -facets[side].literal;
    if (facets.new.branches) this.#compareUnions(pair, facets);
    else if (facets.new.role === "enum") this.#compareValues(pair, facets);
    else if (!before || !after) this.#note(pair, { ...placeOf(facets.new), message: changed(facets) }, rejected);
    else {
      const nodes = { old: before.node, new: after.node };
      const through: Way["through"] = (literal, side) =>
        terms.all([before.at(literal), after.at(literal), rejected(side)]);
      if (before.node.raw !== after.node.raw && SIDES.some((side) => typeof nodes[side].raw === "boolean")) {
        const difference = { ...placeOf(facets.new), message: changed(facets) };
        this.#note(pair, difference, (side) => through(-this.semantics.literalOf(nodes[side]), side));
      } else this.#descend(pair, nodes, after.step, through);
      if (!isLeftOver(facets.new)) return;
      const message = `what is left to ${facets.new.role} changed`;
      this.#note(pair, { ...placeOf(facets.new), message, isIndirect: true }, rejected);
    }
  }

  #compareValues(pair: Pair, facets: Both<Facet>): void {
    const valuesOf = ({ node, steps }: Facet): ReturnType<typeof listedValues> =>
      steps[0] === "enum" ? [node.get("enum") ?? []].flat() : listedValues(node);
    for (const side of SIDES) {
      const kept = new Set(valuesOf(facets[otherSide(side)])?.map(canonicalKey));
      const lone = valuesOf(facets[side])?.filter((value) => !kept.has(canonicalKey(value))) ?? [];
      if (lone.length === 0) continue;
      const difference = { ...placeOf(facets.new), message: valuesChanged(lone, side) };
      this.#note(pair, difference, (judge) => (judge === side ? NOTHING : this.semantics.terms.among(lone)));
    }
  }

  #compareUnions(pair: Pair, unions: Both<Facet>): void {
    const { semantics } = this;
    const { terms } = semantics;
    const through: Way["through"] = (literal, side) => terms.all([literal, -unions[side].literal]);
    const { pairs, left } = matchBranches(
      { old: unions.old.branches ?? [], new: unions.new.branches ?? [] },
      this.#views,
    );
    for (const nodes of pairs) this.#descend(pair, nodes, "", through);
    for (const side of SIDES) {
      for (const node of left[side]) {
        const difference = { side, node, steps: [], message: branchChanged(node, side, this.#views) };
        this.#note(pair, difference, (judge) => through(semantics.literalOf(node), judge));
      }
    }
    const [before, after] = SIDES.map((side) => unions[side].steps[0]);
    if (before !== "oneOf" && after !== "oneOf") return;
    const isSwitch = before !== after && before !== undefined && after !== undefined;
    const message = isSwitch ? `${before} became ${after}` : "the alternatives of oneOf overlap where they did not";
    const fitsSome = (side: Side): Literal =>
      terms.any(unions[side].branches?.map((node) => semantics.literalOf(node)) ?? [ANYTHING]);
    this.#note(pair, { ...placeOf(unions.new), message, isIndirect: !isSwitch }, (side) =>
      through(fitsSome(side), side),
    );
  }
}
