import { JobError } from "@schemafit/syntax";
import { describe, expect, test } from "vitest";
import { accepts, nest, rootOf, TAGGED } from "../../test/evaluate.ts";
import { GivenSchemas } from "../load/given-schemas.ts";
import { Pending } from "../schema/pending.ts";
import { Evaluation, isValid } from "./evaluation.ts";
import { checksOf, everyCheckOf } from "./program.ts";

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

test("a dynamic reference means the outermost anchor of each path to it", () => {
  const list = (id, type) => ({ $id: id, $ref: "list", $defs: { item: { $dynamicAnchor: "item", type } } });
  const schema = {
    properties: { words: list("words", "string"), counts: list("counts", "integer") },
    $defs: { list: { $id: "list", items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } } },
  };
  expect(accepts(schema, { words: ["a"], counts: [1] })).toBe(true);
  expect(accepts(schema, { words: ["a"], counts: ["a"] })).toBe(false);
});

class Counting extends Evaluation {
  steps = 0;

  apply(...given) {
    if (++this.steps > 100_000) throw new Error("too many steps");
    return super.apply(...given);
  }
}

test("a recursive union takes steps in proportion to its depth", () => {
  const step = (tag) => ({ properties: { next: { $ref: "#" }, tag: { const: tag } } });
  const root = rootOf({ type: "object", oneOf: [step("a"), step("b")] });
  const value = nest(60, (next) => ({ next, tag: "b" }), { tag: "a" });
  expect(new Counting().accepts(root, value)).toBe(true);
});

describe("a costly verdict is remembered", () => {
  const costly = { $ref: "#/$defs/costly" };
  const $defs = { costly: { items: { type: "integer" } } };
  const numbers = Array.from({ length: 300 }, (_, at) => at);

  function stepsFor(value) {
    const run = new Counting();
    run.accepts(rootOf({ allOf: [costly, costly], $defs }), value);
    return run.steps;
  }

  test("and a cheap one is not", () => {
    expect([stepsFor(numbers), stepsFor([1, 2])]).toEqual([304, 9]);
  });

  test("as a failure too", () => {
    expect(accepts({ anyOf: [costly, costly], $defs }, [...numbers, ""])).toBe(false);
  });

  test("with the items that it judged", () => {
    const closed = { ...costly, unevaluatedItems: false };
    expect(accepts({ allOf: [costly, closed, closed], $defs }, numbers)).toBe(true);
  });

  test("with whether it rests on an unjudged value", () => {
    const schema = { allOf: [costly], not: costly, $defs };
    expect([[...numbers, TAGGED], numbers].map((value) => accepts(schema, value))).toEqual([true, false]);
  });
});

/** References that lead one to the next, more than the call stack holds. */
const chainTo = (last, length) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [at, at < length - 1 ? { $ref: `#/$defs/${at + 1}` } : last]));

test("a long chain of references is followed", () => {
  const root = rootOf({ $ref: "#/$defs/0", $defs: chainTo({ const: 1 }, 5000) });
  expect([1, 2].map((value) => new Evaluation().accepts(root, value))).toEqual([true, false]);
});

test("what its end has judged is seen at its start", () => {
  const schema = { $ref: "#/$defs/0", $defs: chainTo({ prefixItems: [true] }, 450), unevaluatedItems: false };
  expect([[1], [1, 2]].map((value) => accepts(schema, value))).toEqual([true, false]);
});

test("a deep value is no cycle", () => {
  const schema = { type: "array", items: { $ref: "#" } };
  expect(
    [[], 1].map((end) =>
      accepts(
        schema,
        nest(700, (inner) => [inner], end),
      ),
    ),
  ).toEqual([true, false]);
});

test.each([
  [{ $ref: "#" }, "#/$ref"],
  [{ $dynamicRef: "#" }, "#"],
  [{ allOf: [{ $ref: "#" }, { $ref: "#" }] }, "#/allOf/0/$ref"],
  [{ $ref: "#/$defs/a", $defs: { a: { not: { $ref: "#/$defs/b" } }, b: { $ref: "#/$defs/a" } } }, "/$ref"],
])("a cycle that consumes no input is a broken schema: %j", (schema, place) => {
  const { message, details } = thrownBy(() => accepts(schema, 1));
  expect(details.rule).toBe("load/ref-cycle");
  expect(message).toContain("leads back to itself");
  expect(message.slice(-place.length - 1)).toBe(`${place})`);
});

describe("documents that are still loading", () => {
  /** Each document arrives a moment after it is first asked for. */
  function rootWith(schema, later) {
    const loads = new Map();
    class Slow extends GivenSchemas {
      document(uri, trust) {
        if (this.given(uri) || !(uri in later)) return super.document(uri, trust);
        if (!loads.has(uri))
          loads.set(
            uri,
            Promise.resolve().then(() => this.add(uri, later[uri])),
          );
        throw new Pending([loads.get(uri)]);
      }
    }
    return new Slow().fromValue(schema).root;
  }
  const later = { "urn:x:text": { type: "string" }, "urn:x:short": { maxLength: 1 } };

  test("are asked for together, and once each", async () => {
    const root = rootWith({ allOf: ["text", "short", "text"].map((name) => ({ $ref: `urn:x:${name}` })) }, later);
    const run = new Evaluation();
    const { loads } = thrownBy(() => run.accepts(root, "ab"));
    expect(loads).toHaveLength(2);
    await Promise.all(loads);
    expect(run.accepts(root, "ab")).toBe(false);
  });

  test("hide a flaw in a part that the value turns out not to reach", async () => {
    const schema = { if: { $ref: "urn:x:text" }, then: { type: "text" } };
    expect(await isValid(rootWith(schema, later), 1)).toBe(true);
    await expect(isValid(rootWith(schema, later), "")).rejects.toThrow(JobError);
  });
});

test("the fast paths get the checks of each type", () => {
  const root = rootOf({ minimum: 1, type: "number" });
  const spell = ({ keyword, type }) => `${keyword} ${type}`;
  expect(everyCheckOf(root).map(spell)).toEqual([
    "type string",
    "minimum number",
    "type boolean",
    "type null",
    "type array",
    "type object",
  ]);
  const [{ check }] = checksOf(root, "number");
  expect([0, 1].map((value) => check(value, new Evaluation()))).toEqual([false, true]);
  expect(everyCheckOf(rootOf(true))).toEqual([]);
});
