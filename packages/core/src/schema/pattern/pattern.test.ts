import { describe, expect, test } from "vitest";
import { compilePattern } from "./pattern.ts";
import { backtracksWithoutEnd } from "./runaway.ts";
import { sampleMatching } from "./sample.ts";

describe("compilePattern", () => {
  test("uses Unicode mode where the source allows it", () => {
    expect(compilePattern("^\\p{Lu}.$").test("É😀")).toBe(true);
    expect(compilePattern("^\\_[\\w-.]$").test("_-")).toBe(true);
    expect(() => compilePattern("(a")).toThrow(SyntaxError);
  });

  test.each([
    ["^(a+)+$", "a".repeat(80), "!"],
    ["^(\\w+\\s?)*$", "many words ".repeat(5000), "!"],
    ["^(?=(a|aa)*$)", "a".repeat(5000), "b"],
    ["\\s+$", " ".repeat(1_000_000), "x"],
    ["^.*a.*a.*a.*a.*a$", "a".repeat(100_000), "b"],
    ["^(?:(?!ab).)*$", "a".repeat(1_000_000), "b"],
    ["^(a?){40}a{40}$", "a".repeat(40), "b"],
    ["^(.|\\n){1,60000}$", "a".repeat(60_000), "b"],
    ["^(['\"])(?:\\\\.|[^\\\\])*\\1$", `'${"a".repeat(10_000)}'`, "b"],
  ])("answers %s, on which the engine would not finish or is not trusted to", (source, good, spoiler) => {
    const pattern = compilePattern(source);
    expect([pattern.test(good), pattern.test(good + spoiler)]).toEqual([true, false]);
  });

  test.each([
    ["^(a+)+\\1$", `${"a".repeat(60)}!`],
    ["(?:a?){1000000000}b", "a"],
    [`${"(?:a|".repeat(20_000)}${")*".repeat(20_000)}b`, "a"],
  ])("refuses what it cannot answer (%#)", (source, text) => {
    expect(() => compilePattern(source).test(text)).toThrow(/takes too many steps/);
  });

  test("keeps its answers when bulk work moves it to the scanner", () => {
    const pattern = compilePattern("^[a-z]+(-[a-z]+)*$");
    for (let round = 0; round < 100; round++)
      expect([pattern.test("ab-cd"), pattern.test("ab--c")]).toEqual([true, false]);
  });
});

describe("backtracksWithoutEnd", () => {
  test.each([
    "^(a+)+$",
    "^(\\w+\\s?)*$",
    "^id-(\\d|\\w)*$",
    "^(aa|aaa)*$",
    "^([a-z]+\\.?)+@x$",
    "^(.*,)*end$",
    "^(/[^ ]+)+$",
    "^(?=(x+x+)+y)",
    "^([^/]+/?)+\\.json$",
  ])("finds %s", (source) => {
    const { attack } = backtracksWithoutEnd(source);
    expect(attack.length).toBeLessThan(500);
    expect(compilePattern(source).test(attack)).toBe(false);
  });

  test.each(["^[a-z]+(-[a-z]+)*$", "(a+)+", "^(a|b)*$", "^.*a.*b.*c$", "\\s+$", "^(\\d+){3}$", "^(/[^/]+)+$", "(a"])(
    "passes %s",
    (source) => expect(backtracksWithoutEnd(source)).toBeUndefined(),
  );
});

describe("sampleMatching", () => {
  test("gives the plainest string", () => {
    expect(sampleMatching("^v\\d+\\.\\d+(-[a-z]+)?$")).toBe("v0.0");
    expect(sampleMatching("^(a|b)-\\1$")).toBe("a-a");
  });

  test.each([
    ["^[a-z]+$", 300, 300],
    ["^x-", 5, 5],
    ["\\.json$", 9, 20],
    ["^(long-word|ok)$", 0, 2],
    ["^(ab)+c?$", 5, 5],
    ["^(?=.*\\d)(?=.*[A-Z])(?!a).{8,}$", 0, 12],
    ["^\\p{Script=Greek}😀+$", 3, 3],
  ])("fits %s between %i and %i characters", (source, minLength, maxLength) => {
    const sample = sampleMatching(source, { minLength, maxLength });
    expect(sample).toMatch(new RegExp(source, "u"));
    expect(sample).toMatch(new RegExp(`^.{${minLength},${maxLength}}$`, "su"));
  });

  test.each(["^a{3}$", "[]", "(?!)", "(", "(a{9999}){9999}"])("gives nothing for %s in two characters", (source) => {
    expect(sampleMatching(source, { maxLength: 2 })).toBeUndefined();
  });
});

test("many costly strings are refused together, while cheap and known ones still get their answers", () => {
  const pattern = compilePattern("^(a+)+\\1$");
  const costly = Array.from({ length: 2000 }, (_, index) => `${"a".repeat(14)}!${"-".repeat(20)}${index}`);
  expect(pattern.test(costly[0])).toBe(false);
  expect(() => costly.map((text) => pattern.test(text))).toThrow("takes too many steps");
  expect(pattern.test(costly[0])).toBe(false);
  expect(pattern.test("a".repeat(40))).toBe(true);
});
