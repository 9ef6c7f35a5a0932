import { expect, test } from "vitest";
import { GlobIndex } from "./glob-index.ts";

test.each([
  ["config/*.yaml", "config/.hidden.yaml", true],
  ["config/*.yaml", "config/sub/a.yaml", false],
  ["config/*.yaml", "config/APP.YAML", true],
  ["**/a/**/b.json", "a/b.json", true],
  ["**/a/**/b.json", "x/a/y/z/b.json", true],
  ["fixtures/**", "fixtures", false],
  ["fixtures/**", "fixtures/a/b", true],
  ["**/*.json", "../outside.json", false],
  ["../shared/*.json", "../shared/a.json", true],
  ["v?.json", "v1.json", true],
  ["*.{json,yaml}", "a.yaml", true],
  ["{a/b,c}/*.json", "a/b/x.json", true],
  ["{a,b}/x/{c,d}.json", "b/x/d.json", true],
  ["v[0-9].json", "v7.json", true],
  ["v[!0-9].json", "v7.json", false],
  ["app/(shop)/[id].json", "app/(shop)/[id].json", true],
  ["app/(shop)/[...slug]/*.json", "app/(shop)/[...slug]/page.json", true],
  ["odd[.json", "odd[.json", true],
  ["forms/!(config).yml", "forms/bug.yml", true],
  ["forms/!(config).yml", "forms/config.yml", false],
  [`${"*a".repeat(40)}b`, "a".repeat(200), false],
])("%s on %s: %s", async (glob, path, isMatch) => {
  expect(new GlobIndex([{ glob }]).matching(path).length === 1).toBe(isMatch);
});

test.each([
  ["data/N.json", "data/1234.json"],
  ["services/sN/*.yaml", "services/s1234/a.yaml"],
  ["**/*.kindN.yaml", "a/b.kind1234.yaml"],
  ["data/fileN-*.{json,yaml}", "data/file1234-x.json"],
  ["**/teamN/**/config.json", "a/team1234/b/config.json"],
])("of thousands of globs like %s, a path meets only a few", (shape, path) => {
  const index = new GlobIndex(Array.from({ length: 3000 }, (_, n) => ({ glob: shape.replace("N", n) })));
  expect(index.globsNear(path)).toContain(shape.replace("N", "1234"));
  expect(new Set(index.globsNear(path)).size).toBeLessThan(10);
});
