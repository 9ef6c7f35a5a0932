import { expect, test } from "vitest";
import { mark, unmark } from "../../../test/markers.ts";
import { applyEdits } from "../../text/range.ts";
import { parser } from "./parser.ts";

test.each([
  ["tab-indent", "a:\n«\t»b: 1\n\tc:\n\t\t- x\nd: 1", "a:\n  b: 1\n  c:\n    - x\nd: 1"],
  ["tab-indent", "a:\n    b: 1\n«\t»c: 2", "a:\n    b: 1\n    c: 2"],
  ["tab-indent", "run: |\n«\t»make\n\tmake test\nx: 1", "run: |\n  make\n  make test\nx: 1"],
  ["indentation", "a: 1\n  «b:» 2\nc: 3", "a: 1\nb: 2\nc: 3"],
  ["indentation", "a:\n   «b:» 1\n  c: 2\n  d: 3", "a:\n  b: 1\n  c: 2\n  d: 3"],
  ["indentation", "a:\n «-» n: 1\n    m: 2\n  - n: 3", "a:\n  - n: 1\n    m: 2\n  - n: 3"],
  ["missing-space", "a:\n  «-»n: 1\n    m: 2\n  - n: 3", "a:\n  - n: 1\n    m: 2\n  - n: 3"],
  ["missing-colon", "a: 1\n«body |»\n  {% if x %}", "a: 1\nbody: |\n  {% if x %}"],
  ["indentation", "- n: 1\n «m:» 2\n- n: 2", "- n: 1\n  m: 2\n- n: 2"],
  ["indentation", "a:\n  - n: 1\n  «m: 2»\n  o: 3\n  - n: 2"],
  ["indentation", "a: 1\n«-» x\n- y\nb: 2"],
  ["indentation", "run: |\n    a\n  «b»\n  c\nx: 1"],
  ["unclosed", 'a: «"x»\nb: "y"', 'a: "x"\nb: "y"'],
  ["unclosed", "a: [«'x»]\nb: 1", "a: ['x']\nb: 1"],
  ["unclosed", "a: «[»1, 2\nb: [3]", "a: [1, 2]\nb: [3]"],
  ["unclosed", "a: [1«}»\nb: 1", "a: [1]\nb: 1"],
  ["needs-quotes", "a: ['it«'»s', b]", "a: ['it''s', b]"],
  ["needs-quotes", "a: note«:» read me # why", 'a: "note: read me" # why'],
  ["needs-quotes", "a: «*»/5 * * * *", 'a: "*/5 * * * *"'],
  ["needs-quotes", "- «@»scope/name", '- "@scope/name"'],
  ["needs-quotes", "a: «>»=1.2", 'a: ">=1.2"'],
  ["needs-quotes", "if: «!»contains(a, b)", 'if: "!contains(a, b)"'],
  ["needs-quotes", "a: [$«{»{ x }}, b]", 'a: ["${{ x }}", b]'],
  ["needs-quotes", "a: 'it«'»s'", `a: "it's"`],
  ["missing-colon", "«jobs»\n  build: 1", "jobs:\n  build: 1"],
  ["missing-colon", "a: 1\n«b = 2»", "a: 1\nb: 2"],
  ["missing-space", "a«:»1\nb: 2", "a: 1\nb: 2"],
  ["missing-space", "- x\n«-»y", "- x\n- y"],
  ["missing-comma", "a: {x: 1\n  «y»: 2}", "a: {x: 1,\n  y: 2}"],
  ["escape", 'a: "C:«\\d»ir\\x"', "a: 'C:\\dir\\x'"],
  ["alias", "a: &base 1\nb: «*bsae»", "a: &base 1\nb: *base"],
  ["alias", "a: &x 1\n---\nb: «*x»"],
  ["alias", "<<: «5»"],
  ["merge-conflict", "a: 1\n«<<<<<<< HEAD»\nb: 2\n=======\nb: 3\n>>>>>>> topic\n"],
  ["merge-conflict", "«<<<<<<< HEAD»\n- x\n=======\n- y\n>>>>>>> topic\n"],
  ["duplicate-key", "1: a\n«'1'»: b"],
  ["duplicate-merge", "<<: {a: 1}\n«<<»: {b: 2}"],
  ["invalid", "a: 1\n«{{- if .x }}»\nb: 2\n{{- end }}"],
  ["invalid", 'a: "x"«,»\nb: 1', 'a: "x"\nb: 1'],
  ["invalid", "a: «!!int» x"],
  ["invalid", "a: 1\nb:«\u00a0»2", "a: 1\nb: 2"],
  ["invalid", "a: x«\x1b»y"],
])("syntax/%s, once, in %j", (rule, marked, fixed = undefined) => {
  const { text } = unmark(marked);
  const { problems } = parser.parse(text);
  expect(problems.map((problem) => problem.rule)).toEqual([`syntax/${rule}`]);
  expect(mark(text, [problems[0].range])).toBe(marked);
  expect(problems[0].fix && applyEdits(text, problems[0].fix.edits)).toBe(fixed);
  if (fixed) expect(parser.parse(fixed).problems).toEqual([]);
});

test("separate mistakes are all reported, and spoil only their own documents", () => {
  const { problems, documents } = parser.parse("a: @x\nb:\n  c: 1\n   d: 2\ne: [1\n---\nf: 1");
  expect(problems.map(({ rule }) => rule)).toEqual(["syntax/needs-quotes", "syntax/indentation", "syntax/unclosed"]);
  expect(documents.map(({ damaged }) => damaged)).toEqual([true, false]);
});

test("a repeated key has its path, and the last value counts", () => {
  const { problems, documents } = parser.parse("a:\n  - {b: 1, b: 2}");
  expect(problems[0].path).toEqual(["a", 0, "b"]);
  expect(documents[0]).toMatchObject({ value: { a: [{ b: 2 }] }, damaged: false });
});

test.each([
  ["job:\n  ru\n  name: x\nnext: 1", { job: { ru: null, name: "x" }, next: 1 }],
  ["- name: x\n  ru\n- y", [{ name: "x", ru: null }, "y"]],
  ["push:\n  branches: [ma\npull:", { push: { branches: ["ma"] }, pull: null }],
  ['a:\n  b: "ub\n  c: 1', { a: { b: "ub", c: 1 } }],
])("half-typed %j keeps its shape", (text, value) => {
  expect(parser.parse(text).documents).toMatchObject([{ value, damaged: true }]);
});
