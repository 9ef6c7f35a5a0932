import { expect, test } from "vitest";
import { documentation } from "./documentation.ts";
import { safeMarkdown } from "./markdown.ts";

const markdown = (text) => safeMarkdown({ text, isMarkdown: true });

test.each([
  ["[run](command:do.it)", "\\[run\\](command:do.it)"],
  ["[run][x]\n\n[x]: command:do.it", "\\[run\\]\\[x\\]\n\n\\[x\\]: command:do.it"],
  ["<command:do.it>", "\\<command:do.it\\>"],
  ["<img src=x>", "\\<img src=x\\>"],
  ["\\\\<b>", "\\\\\\<b\\>"],
  ["![a](https://example.com/a.png)", "\\![a](https://example.com/a.png)"],
  ["`<b>` ``", "\\<b\\> \\`\\`"],
  ["```\n<b>", "\\`\\`\\`\n\\<b\\>"],
])("%j is made harmless", (text, safe) => {
  expect(markdown(text)).toBe(safe);
});

test("emphasis, code and web links are kept", () => {
  const text = "**Use** `a_b`; see [the docs](https://example.com/a_b#c).";
  expect(markdown(text)).toBe(text);
  expect(markdown("- a\n  ```yaml\n  <b>: 1\n  ```")).toBe("- a\n\n\n```yaml\n  <b>: 1\n```\n\n");
});

test("a plain description stays as it was written", () => {
  expect(safeMarkdown({ text: "**/*.js\nSee https://example.com/a_b.", isMarkdown: false })).toBe(
    "\\*\\*/\\*.js  \nSee <https://example.com/a_b>.",
  );
});

test("titles, types, values and defaults are escaped too", () => {
  const bad = "`<b>[a](command:x)";
  const { value } = documentation(
    { facts: { title: bad, types: [bad], values: [{ value: bad }], default: bad, deprecation: bad } },
    true,
  );
  expect(value.match(/\\<b/g)).toHaveLength(5);
  expect(value).not.toMatch(/(?<!\\)[<[`]/);
});

test("a table stays a table, and what it could split off a span of code is harmless", () => {
  const table = "| a | b |\n|---|---|\n| `x` | 2 |";
  expect(markdown(table)).toBe(table);
  expect(markdown("| `a|<b>` |\n|---|")).toBe("| a\\|\\<b\\> |\n|---|");
});

test("bounds, examples and links are shown, and an address cannot leave its link", () => {
  const facts = {
    bounds: [
      ["pattern", "^[a-z]+$"],
      ["maxLength", 9],
    ],
    examples: ["eu-1"],
    manual: "https://example.com/a) [b](command:c",
  };
  const schema = { name: "schemas/my-app.json", uri: "file:///p/schemas/my-app.json" };
  expect(documentation({ facts, schema }, true).value.split("\n\n")).toEqual([
    "Pattern: `^[a-z]+$`, Maximum length: `9`",
    'Examples: `"eu-1"`',
    "[Documentation](https://example.com/a%29%20%5bb%5d%28command:c)",
    "Schema: [my-app.json](file:///p/schemas/my-app.json)",
  ]);
  expect(documentation({ facts: { manual: "command:c" }, schema }, true)).toBeUndefined();
});
