import { expect, test } from "vitest";
import { fromJsonSchemas, fromYamlSchemas } from "./foreign-settings.ts";

test("json.schemas: addresses and inline schemas become fallbacks, and unusable entries are skipped", () => {
  const setting = [
    { fileMatch: ["*.app.json", "!old.app.json", "/top.json"], url: "./app.json" },
    { fileMatch: ["a.json"], schema: { type: "object" } },
    { fileMatch: ["b.json"], url: "vscode://schemas/launch" },
    { url: "https://example.com/only-an-id.json" },
    null,
  ];
  expect(fromJsonSchemas(setting, String)).toEqual([
    { files: ["**/*.app.json", "!**/old.app.json", "/top.json"], schema: "./app.json", fallback: true },
    { files: ["**/a.json"], schema: { type: "object" }, fallback: true },
  ]);
});

test("yaml.schemas: one pattern or several", () => {
  const setting = { "a.json": "ci/*.yml", "b.json": ["**/b.yaml"], Kubernetes: "*.yaml" };
  expect(fromYamlSchemas(setting, String).map(({ files, schema }) => [schema, ...files])).toEqual([
    ["a.json", "**/ci/*.yml"],
    ["b.json", "**/b.yaml"],
  ]);
});
