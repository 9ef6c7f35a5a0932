import { Semantics } from "../src/diff/logic/semantics.ts";
import { Solver } from "../src/diff/solve/solver.ts";

export async function verdictsOfTerms(schema, values) {
  const semantics = await Semantics.of([schema.root]);
  const solver = new Solver(semantics.terms);
  return values.map(
    (value) => solver.decide([semantics.literalOf(schema.root), semantics.terms.among([value])], 1e7) !== "empty",
  );
}
