import { expect, test } from "vitest";
import { canonicalNumber, compareNumbers, ExactNumber, isInteger, isMultipleOf, parseNumber } from "./number.ts";

test("only what a double cannot stand for is kept as text", () => {
  expect(["0.1", "1.000000000000000000", "1e21", "+.5"].map(parseNumber)).toEqual([0.1, 1, 1e21, 0.5]);
  for (const text of ["9007199254740993", "1e400", "1e-400"]) expect(parseNumber(text)).toEqual(new ExactNumber(text));
});

test.each([
  ["9007199254740993", "9007199254740992"],
  ["1e999999999", "1e999999998"],
  ["1e-400", "0"],
  ["-0.1", "-0.10000000000000000001"],
])("%s is greater than %s", (a, b) => {
  expect(compareNumbers(parseNumber(a), parseNumber(b))).toBeGreaterThan(0);
  expect(compareNumbers(parseNumber(b), parseNumber(a))).toBeLessThan(0);
});

test.each([
  ["19.99", "0.01", true],
  ["19.995", "0.01", false],
  ["1e999999999", "0.25", true],
  ["1e999999999", "3", false],
  ["1", "1e-999999999", true],
  ["0", "7.3", true],
])("%s as a multiple of %s: %s", (value, step, expected) => {
  expect(isMultipleOf(parseNumber(value), parseNumber(step))).toBe(expected);
});

test("spelling changes neither a number's identity nor its being whole", () => {
  expect(canonicalNumber(parseNumber("90071992547409930e-1"))).toBe(canonicalNumber(parseNumber("9007199254740993.0")));
  expect(["9007199254740993.0", "9007199254740993.5"].map((text) => isInteger(parseNumber(text)))).toEqual([
    true,
    false,
  ]);
});
