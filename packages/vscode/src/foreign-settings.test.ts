import { expect, test } from "vitest";
import { fromJsonSchemas, fromManifest, fromYamlSchemas } from "./foreign-settings.ts";

test("json.schemas: addresses and inline schemas are added to the catalog's, and unusable entries are skipped", () => {
  const setting = [
    { fileMatch: ["*.app.json", "!old.app.json", "/top.json"], url: "./app.json" },
    { fileMatch: ["a.json"], schema: { type: "object" } },
    { fileMatch: ["b.json"], url: "vscode://schemas/launch" },
    { url: "https://example.com/only-an-id.json" },
    null,
  ];
  expect(fromJsonSchemas(setting, String)).toEqual([
    { files: ["**/*.app.json", "!**/old.app.json", "/top.json"], schema: "./app.json", additional: true },
    { files: ["**/a.json"], schema: { type: "object" }, additional: true },
  ]);
});

test("yaml.schemas: one pattern or several", () => {
  const setting = { "a.json": "ci/*.yml", "b.json": ["**/b.yaml"], Kubernetes: "*.yaml" };
  expect(fromYamlSchemas(setting, String).map(({ files, schema }) => [schema, ...files])).toEqual([
    ["a.json", "**/ci/*.yml"],
    ["b.json", "**/b.yaml"],
  ]);
});

test("another extension's schemas are found in its folder or on the web", () => {
  const contributes = {
    jsonValidation: [
      { fileMatch: ["/.tool/*.json", "!/.tool/own.json"], url: "./schemas/tool.json" },
      { fileMatch: "launch.json", url: "vscode://schemas/launch" },
      { url: "./no-files.json" },
    ],
    yamlValidation: [{ fileMatch: "tool.yaml", url: "https://example.com/tool.json" }],
  };
  expect(
    fromManifest({ contributes }, (path) => `/ext/${path}`).map(({ files, schema }) => [schema, ...files]),
  ).toEqual([
    ["/ext/./schemas/tool.json", "**/.tool/*.json", "!**/.tool/own.json"],
    ["https://example.com/tool.json", "**/tool.yaml"],
  ]);
  expect(fromManifest({ contributes: null }, String)).toEqual([]);
});
