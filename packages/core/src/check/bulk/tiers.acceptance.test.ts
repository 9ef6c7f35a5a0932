import { parseJsonFast, stringify } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { BASE, listData, loaderOf, readData, readPublic, SUITE_DRAFTS } from "../../../test/schema-files.ts";
import { skims } from "../../../test/tiers.ts";
import { compileAcceptor } from "../../compile/ajv-tier.ts";
import { isValid } from "../../evaluate/evaluation.ts";

const open = (schema, options) => loaderOf({ "s.json": stringify(schema) }, options, readPublic).open(`${BASE}s.json`);

test("on the official suite the fast paths accept nothing invalid, and Ajv nearly all that is valid", async () => {
  const counts = { valid: 0, ajv: 0, skim: 0 };
  for (const [folder, dialect] of Object.entries(SUITE_DRAFTS)) {
    for (const part of ["", "optional/", "optional/format/"].map(
      (each) => `json-schema-test-suite/tests/${folder}/${each}`,
    )) {
      for (const name of listData(part).filter((each) => each.endsWith(".json"))) {
        for (const group of parseJsonFast(readData(part + name))) {
          const schema = await open(group.schema, { dialect, formats: part.includes("format/") });
          const accepts = compileAcceptor(schema.root);
          for (const { data, description } of group.tests) {
            const valid = await isValid(schema.root, data);
            const fast = { ajv: accepts(data), skim: skims(schema, stringify(data)) };
            if (!valid) expect(fast, `${part}${name}: ${description}`).toEqual({ ajv: false, skim: false });
            for (const [key, passed] of Object.entries({ valid, ...fast })) counts[key] += Number(passed);
          }
        }
      }
    }
  }
  expect(counts.ajv / counts.valid).toBeGreaterThan(0.98);
  expect(counts.skim / counts.valid).toBeGreaterThan(0.9);
});
