import { Evaluation } from "@schemafit/core/schema";
import { expect, test } from "vitest";
import { generator } from "../../../core/test/random-schemas.ts";
import { loaderOf } from "../../../core/test/schema-files.ts";
import { verdictsOfTerms } from "../../test/terms.ts";
import { diffSchemas } from "./diff.ts";

const SEEDS = Number(process.env.DIFF_SEEDS ?? 800);

const accepts = (schema, value) => new Evaluation().accepts(schema.root, value);

test("no value contradicts a compatible, and every witness is one", async () => {
  const verdicts = { compatible: 0, breaking: 0, undecided: 0 };
  const loader = loaderOf({});
  // Witnesses sit on the edges of schemas, which makes them good values to try on others.
  let witnesses = [];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = generator(seed);
    const first = random.schema();
    const written = [first, seed % 5 === 0 ? random.schema() : random.edited(seed % 2 ? first : random.edited(first))];
    const [a, b] = written.map((each) => loader.fromValue(each));
    const values = [...witnesses, ...Array.from({ length: 150 }, () => random.value())];
    for (const [old, current] of [
      [a, b],
      [b, a],
    ]) {
      const { verdict, changes } = await diffSchemas(old, current);
      const isLost = (value) => accepts(old, value) && !accepts(current, value);
      const context = `seed ${seed}: ${JSON.stringify([old.root.raw, current.root.raw])}`;
      verdicts[verdict]++;
      if (verdict === "compatible") expect(values.find(isLost), context).toBeUndefined();
      const found = changes.filter(({ kind }) => kind === "breaking").map(({ witness }) => witness);
      expect(found.length > 0 && found.every(isLost), context).toBe(verdict === "breaking");
      witnesses = [...found, ...witnesses].slice(0, 100);
    }
  }
  expect(Math.min(verdicts.compatible, verdicts.breaking)).toBeGreaterThan(SEEDS / 2);
  expect(verdicts.undecided).toBeLessThan(SEEDS / 100);
}, 600_000);

test("a schema's terms accept what the evaluator accepts", async () => {
  for (let seed = 1; seed <= SEEDS / 2; seed++) {
    const random = generator(-seed);
    const schema = loaderOf({}).fromValue(random.schema());
    const values = Array.from({ length: 40 }, () => random.value());
    expect(await verdictsOfTerms(schema, values), `seed ${seed}`).toEqual(
      values.map((value) => accepts(schema, value)),
    );
  }
}, 600_000);

test("with declared keys only, every witness was valid, and one that is not marked is no longer", async () => {
  const loader = loaderOf({});
  let witnesses = 0;
  for (let seed = 1; seed <= SEEDS / 2; seed++) {
    const random = generator(seed);
    const first = random.schema();
    const [old, current] = [first, random.edited(first)].map((each) => loader.fromValue(each));
    const { changes } = await diffSchemas(old, current, "backward", { declaredKeys: true });
    for (const { witness, undeclared } of changes.filter(({ kind }) => kind === "breaking")) {
      expect([accepts(old, witness), undeclared ?? !accepts(current, witness)], `seed ${seed}`).toEqual([true, true]);
      witnesses++;
    }
  }
  expect(witnesses).toBeGreaterThan(SEEDS / 10);
}, 600_000);
