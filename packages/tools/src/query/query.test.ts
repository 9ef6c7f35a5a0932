import { parseJsonFast, stringify } from "@schemafit/syntax";
import fc from "fast-check";
import jmespath from "jmespath";
import { jsonpath } from "json-p3";
import { describe, expect, test } from "vitest";
import { withSlips } from "../../../syntax/test/json-texts.ts";
import { mark, unmark } from "../../../syntax/test/markers.ts";
import { RUNS } from "../../../syntax/test/yaml-texts.ts";
import { completeKey } from "./complete.ts";
import { compileQuery } from "./query.ts";
import { QueryError } from "./query-reader.ts";

const shop = parseJsonFast(`{
  "items": [
    { "id": 9007199254740993, "name": "tea", "price": 0.1, "tags": ["hot", "dry"] },
    { "id": 9007199254740992, "name": "jam", "price": 0.2, "best-by": "2031-05-01" }
  ],
  "__proto__": { "x": 1 }
}`);

test.each([
  ["$.items[?@.id == 9007199254740993].name", '["tea"]'],
  ["$.items[?@.price < 0.15 || !@.name].id", "[9007199254740993]"],
  ["$..id..*", "[]"],
  ["$.items[?match(@.name, 'j.') || search(@.name, '^t')].name", '["tea"]'],
  ["$.items[?length(@.tags) == count($.items.*)]['name', 'price']", '["tea",0.1]'],
  ["$.items[?value(@..[0]) == 'hot'].tags[::-1]", '["dry","hot"]'],
  ["$['__proto__', 'constructor'].x", "[1]"],
  ["items[?id > `9007199254740992`].name", '["tea"]'],
  ["items[?\"best-by\" > '2031'].name | [0]", '"jam"'],
  ["[sum(items[].id), sum(items[].price), max_by(items, &id).id]", "[18014398509481985,0.3,9007199254740993]"],
  ["[ceil(`9007199254740993.5`), floor(`-1.5`), abs(`-9007199254740993`)]", "[9007199254740994,-2,9007199254740993]"],
  ["{__proto__: __proto__.x, c: constructor}", '{"__proto__":1,"c":null}'],
  ["{a: {b: {c: {d: `1`}}}}.a.*.c.d", "[1]"],
  ["[items][?@][?tags].name", '[["tea"]]'],
  ["sort(['😀', '\uffff'])", '["\uffff","😀"]'],
])("%s", (expression, result) => expect(stringify(compileQuery(expression).run(shop))).toBe(result));

test.each([
  ["$.items[0«»", 'expected "]"'],
  ["$.best«-»by", 'expected "." or "["'],
  ["$[«01»]", "zero"],
  ["$[?«@.*» == 1]", "can give several"],
  ["$[?«length(@)»]", "not a test"],
  ["$[?@.a == «tea»]", "not a value"],
  ["items[?price > «1»]", "expected a key or a value"],
  ["«lenght»(items)", "did you mean length()?"],
  ["«join»(items)", "takes 2 arguments"],
  ["items[::«0»]", "cannot be 0"],
  ["abs(«items»)", "needs a number here, but got a list"],
  ["sort_by(items, &«tags»)", "a number or a string"],
])("the fault in %s", (marked, message) => {
  const { text } = unmark(marked);
  expect.assertions(2);
  try {
    compileQuery(text).run(shop);
  } catch (error) {
    expect(mark(text, [error.range])).toBe(marked);
    expect(error.message).toContain(message);
  }
});

test.each([
  ["it", ["items"]],
  ["items[0].n", ["items[0].name"]],
  ["items[?price > `0` && b", ['items[?price > `0` && "best-by"']],
  ["sort_by(items, &p", ["sort_by(items, &price"]],
  ["$..ta", ["$..tags"]],
  ["$.items[1].b", ["$.items[1]['best-by']"]],
  ["$.items[?@['na", ["$.items[?@['name']"]],
  ["items]x", []],
])("completes %s", (before, texts) => expect(completeKey(before, shop).map(({ text }) => text)).toEqual(texts));

describe("on generated expressions", () => {
  const pick = fc.constantFrom;
  const documents = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      pick(0, 1, 2, "a", "ab", "", true, false, null),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(pick("a", "b"), tie("value"), { noNullPrototype: true }),
    ),
  })).value;
  const chain = (first, rest) => fc.tuple(first, fc.array(rest, { maxLength: 3 })).map((all) => all.flat().join(""));
  const filterOf = (term) =>
    fc
      .tuple(term, fc.array(fc.tuple(pick(" && ", " || "), term), { maxLength: 2 }))
      .map((all) => `[?${all.flat(2).join("")}]`);

  const tests = pick(
    "@.a",
    "!@.b",
    "@ == 1",
    "@.a != @.b",
    "@ <= 'a'",
    "@[0] > 0",
    "length(@) >= 2",
    "count(@..*) == 1",
    "!(@.a || $.b)",
  );
  const paths = chain(
    pick("$"),
    fc.oneof(pick(".a", "['b']", ".*", "..a", "..*", "[-1]", "[0,'a']", "[1:]", "[::-2]", "..[0]"), filterOf(tests)),
  );

  const terms = pick("a", "!b", "@ == `1`", "a != b", "type(@) == 'array'", "!(a || b)");
  const expressions = chain(
    pick("@", "a", "*", "[]", "[*]", "to_array(@)", "not_null(a, b, @)"),
    fc.oneof(
      pick(
        ".a",
        ".b",
        "[0]",
        "[-1]",
        "[*]",
        "[]",
        "[1:]",
        "[::-1]",
        " | [a, @]",
        " | {x: b}",
        " || a",
        " && b",
        " | *",
      ),
      filterOf(terms),
    ),
  );

  test("JSONPath agrees with json-p3", () => {
    const property = fc.property(paths, documents, (path, document) => {
      expect(compileQuery(path).run(document)).toEqual(jsonpath.query(path, document).values());
    });
    fc.assert(property, RUNS);
  });

  test("JMESPath agrees with jmespath.js", () => {
    const property = fc.property(expressions, documents, (expression, document) => {
      expect(compileQuery(expression).run(document)).toEqual(jmespath.search(document, expression));
    });
    fc.assert(property, RUNS);
  });

  test("a mistyped expression gives a result, or a fault that lies within it", () => {
    const mistyped = withSlips(fc.oneof(paths, expressions), [..."$@.*[]()?!&|'\"`\\,:-0 a", ""]);
    const property = fc.property(mistyped, documents, (expression, document) => {
      completeKey(expression, document);
      try {
        expect(compileQuery(expression).run(document)).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(QueryError);
        expect(error.range.end).toBeLessThanOrEqual(expression.length);
      }
    });
    fc.assert(property, RUNS);
  });
});
