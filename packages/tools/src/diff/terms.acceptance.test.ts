import { expect, test } from "vitest";
import { BASE, loaderOf, readPublic, SUITE_DRAFTS, suiteGroups } from "../../../core/test/schema-files.ts";
import { verdictsOfTerms } from "../../test/terms.ts";

test.each(Object.entries(SUITE_DRAFTS))("terms pass the official suite for %s", async (folder, dialect) => {
  expect(suiteGroups(folder).length).toBeGreaterThan(100);
  for (const { schema, tests, file, description } of suiteGroups(folder)) {
    const opened = await loaderOf({ "main.json": schema }, { dialect, formats: false }, readPublic).open(
      `${BASE}main.json`,
    );
    const verdicts = await verdictsOfTerms(
      opened,
      tests.map(({ data }) => data),
    );
    expect(verdicts, `${file}: ${description}`).toEqual(tests.map(({ valid }) => valid));
  }
});
