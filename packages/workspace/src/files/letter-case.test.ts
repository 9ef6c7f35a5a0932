import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, win32 } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createFileRules } from "../config/file-rules.ts";
import { compileGlob } from "./glob.ts";
import { ignoresCase } from "./letter-case.ts";

function disk(paths, fold) {
  const ids = new Map(paths.map((path, at) => [fold(path), String(at)]));
  return { path: win32, idOf: (path) => ids.get(fold(path)) };
}

test("the disk is asked whether it ignores case", () => {
  const paths = ["C:\\Work", "C:\\Work\\2024", "C:\\Work\\app"];
  const folding = disk(paths, (path) => path.toLowerCase());
  expect(paths.map((path) => ignoresCase(path, folding))).toEqual([true, true, true]);
  expect(ignoresCase("C:\\Work\\app", disk(paths, String))).toBe(false);
  expect(ignoresCase("C:\\Work\\app", disk([...paths, "C:\\Work\\App"], String))).toBe(false);
  expect(ignoresCase("C:\\", folding)).toBe(false);
});

test.each([true, false])("globs ignore case when the disk does: %s", async (ignoreCase) => {
  const root = mkdtempSync(join(tmpdir(), "schemafit-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "Config"));
  const config = { schemas: [{ files: "config/*.{yaml,yml}", schema: "s" }], ignore: ["build"] };
  const rules = await createFileRules(config, { root, file: "schemafit.json", addresses: String, ignoreCase });
  const path = join(root, "Config", "a.yaml");
  const glob = compileGlob("**/config/*.yaml", root, ignoreCase);
  expect([rules.isListed(path), rules.isIgnored(join(root, "Build", "a.json")), glob.names(path)]).toEqual([
    ignoreCase,
    ignoreCase,
    ignoreCase,
  ]);
});
