import { Meanings } from "../src/diff/logic/meanings.ts";
import { Solver } from "../src/diff/solve/solver.ts";

export async function verdictsOfTerms(schema, values) {
  const meanings = await Meanings.of([schema.root]);
  const solver = new Solver(meanings.terms);
  return values.map(
    (value) => solver.decide([meanings.literalOf(schema.root), meanings.terms.among([value])], 1e7) !== "empty",
  );
}
