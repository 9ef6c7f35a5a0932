import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createFixtureTest, mayBeFixture } from "./fixtures.ts";

const FIXTURES = `fixtures/a.json src/__fixtures__/x/a.json pkg/testdata/a.yaml test_data/a.yaml src/testFixtures/a.json
  e2e-fixtures/a.json src/__snapshots__/a.json src/test/resources/a.yml tests/cases/1/a.toml tests/invalid-port.yaml
  test/bad/a.json test/projects/web/package.json test/projects/web/src/tsconfig.json e2e/a/package.json
  e2e/b/Cargo.toml e2e/c/pyproject.toml e2e/a/conf/x.json test/hotCases/a/data.json
  tests/targets/a/xml_files/a.json molecule/default/files/a.yml test/parse-error.json src/__tests__/preset.json`.split(
  /\s+/,
);

const OTHERS =
  `package.json data/a.json samples/a.json src/invalid.json prefixtures.json fixtures.json latest/data/a.json
  tests/package.json tests/tsconfig.json tests/browser/package.json tests/compose.yaml tests/badge.json
  tests/Api.Tests/Properties/launchSettings.json roles/web/tests/test.yml e2e/shared/kind.yaml
  molecule/default/molecule.yml examples/a.json files/a.json src/__tests__/tsconfig.json`.split(/\s+/);

test("test data is told from the files that set the tests up", () => {
  const root = mkdtempSync(join(tmpdir(), "schemafit-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const all = [...FIXTURES, ...OTHERS];
  for (const name of all) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), "");
  }
  const isFixture = createFixtureTest();
  expect(all.filter((name) => mayBeFixture(name) && isFixture(join(root, name), name))).toEqual(FIXTURES);
});
