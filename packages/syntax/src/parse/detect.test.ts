import { expect, test } from "vitest";
import { detectSyntax } from "./detect.ts";
import { syntaxOfName } from "./file-names.ts";

test.each([
  ["DATA.JSON", "json"],
  ["notes #1?.yml", "yaml"],
  ["logs/a.NDJSON.gz", "jsonl"],
  ["C:\\app\\.vscode\\tasks.json", "jsonc"],
  ["file:///app/tsconfig.build.json", "jsonc"],
  ["dist/tsdoc-metadata.json", "jsonc"],
  ["tsconfig/package.json", "json"],
  ["https://example.com/a.toml?v=1.json#top", "toml"],
  ["Cargo.lock", "toml"],
  [".prettierrc", undefined],
])("the name %s says %s", (name, syntax) => expect(syntaxOfName(name)).toBe(syntax));

test.each([
  ['{\n  "a": 1\n}', "json"],
  ['{"a": 1,}', "json"],
  ["[1]", "json"],
  ["[true]", "json"],
  ["", "json"],
  ['{\n  // note\n  "a": 1\n}', "jsonc"],
  ['{"a": 1}\n{"a": 2}\n', "jsonl"],
  ["# note\n[tool.x]\na = 1", "toml"],
  ["a.b = 'c'", "toml"],
  ["a: b = c", "yaml"],
  ["---\n- 1", "yaml"],
])("the content %j says %s", (text, syntax) => expect(detectSyntax("config", text)).toBe(syntax));

test("an .eslintrc in braces may have comments and bare keys", () => {
  expect(detectSyntax(".eslintrc", "{ root: true, // why\n}")).toBe("json5");
});
