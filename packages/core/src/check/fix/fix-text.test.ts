import { LineIndex } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { fixText } from "./fix-text.ts";

/** Each rule offers to replace every match of its pattern. */
function fix(text, rules, options = {}) {
  async function check({ file, text }) {
    const diagnostics = rules.flatMap(([pattern, replacement, safe = true]) =>
      Array.from(text.matchAll(pattern), (match) => {
        const span = new LineIndex(text).span({ start: match.index, end: match.index + match[0].length });
        const edits = [{ ...span, text: replacement }];
        return { file, ...span, severity: "error", rule: "data/test", message: "", fix: { safe, edits } };
      }),
    );
    return { file, status: diagnostics.length ? "invalid" : "valid", diagnostics };
  }
  return fixText({ check }, { uri: "file:///a.json", file: "a.json", text }, options);
}

test("a fix that another uncovers or overlaps comes in a later round", async () => {
  const fixed = await fix('["abc",\r\n"abc"]', [
    [/ab/g, "x"],
    [/bc|xc/g, "done"],
  ]);
  expect(fixed).toMatchObject({
    text: '["done",\r\n"done"]',
    count: 4,
    before: { status: "invalid" },
    after: { status: "valid" },
  });
});

test("guesses are applied only when asked for", async () => {
  const rules = [
    [/1/g, "2"],
    [/3/g, "4", false],
  ];
  expect((await fix("[1, 3]", rules)).text).toBe("[2, 3]");
  expect((await fix("[1, 3]", rules, { unsafe: true })).text).toBe("[2, 4]");
});

test("a fix that breaks the syntax is dropped, and the others are kept", async () => {
  expect(
    (
      await fix("[1, 3, 1]", [
        [/1/g, "2"],
        [/3/g, "{"],
      ])
    ).text,
  ).toBe("[2, 3, 2]");
});

test("two keys are never both renamed to one", async () => {
  const fixed = await fix('{"prot": 1, "porrt": 2}', [[/prot|porrt/g, "port"]]);
  expect(fixed.text).toBe('{"port": 1, "porrt": 2}');
});

test("fixes that undo each other leave the text as it was", async () => {
  expect(
    await fix("[1]", [
      [/1/g, "2"],
      [/2/g, "1"],
    ]),
  ).toMatchObject({ text: "[1]", count: 0 });
});
