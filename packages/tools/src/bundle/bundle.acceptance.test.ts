import { isValid } from "@schemafit/core/schema";
import { JobError, parseText, stringify } from "@schemafit/syntax";
import { expect, test } from "vitest";
import {
  BASE,
  listData,
  listExamples,
  loaderOf,
  readData,
  readPublic,
  SUITE_DRAFTS,
  suiteGroups,
} from "../../../core/test/schema-files.ts";
import { bundleSchema } from "./bundle.ts";

/** Read back from its text, with no other file in reach. */
const alone = (value, options) => loaderOf({ "bundle.json": stringify(value) }, options).open(`${BASE}bundle.json`);

test.each(Object.entries(SUITE_DRAFTS))("bundles pass the official suite for %s", async (folder, dialect) => {
  const options = { dialect, formats: false };
  const groups = suiteGroups(folder);
  expect(groups.length).toBeGreaterThan(100);
  for (const { schema, tests, file, description } of groups) {
    const original = await loaderOf({ "main.json": schema }, options, readPublic).open(`${BASE}main.json`);
    const bundled = await alone((await bundleSchema(original)).value, { formats: false });
    for (const { data, valid } of tests)
      expect(await isValid(bundled.root, data), `${file}: ${description}`).toBe(valid);
  }
});

test("bundles of SchemaStore's schemas with references judge their examples alike", async () => {
  const loader = loaderOf({}, {}, readPublic);
  let compared = 0;
  for (const name of listData("schemastore/schemas/")) {
    if (!/"\$ref": "[^#]/.test(readData(`schemastore/schemas/${name}`))) continue;
    const original = await loader.open(`https://json.schemastore.org/${name}`);
    const result = await bundleSchema(original).catch((error) => error);
    if (result instanceof JobError && /does not exist/.test(result.message)) continue;
    expect(result, name).toHaveProperty("value");
    const bundled = loaderOf({}).fromValue(result.value);
    for (const folder of ["test", "negative_test"].map((each) => `schemastore/${each}/${name.slice(0, -5)}/`)) {
      for (const example of listExamples(folder)) {
        for (const { value } of (await parseText(example, readData(folder + example))).documents) {
          expect(await isValid(bundled.root, value), folder + example).toBe(await isValid(original.root, value));
          compared++;
        }
      }
    }
  }
  expect(compared).toBeGreaterThan(300);
});
