import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { DIALECT_NAMES } from "../../model/dialect-name.ts";
import { formatNamed } from "./formats.ts";

const suite = pathToFileURL("../shared/data/json-schema-test-suite/tests/");

test.each(DIALECT_NAMES)("the official suite's formats, %s", (dialect) => {
  const folder = new URL(`${dialect.startsWith("draft") ? "" : "draft"}${dialect}/optional/format/`, suite);
  const wrong = readdirSync(folder)
    .flatMap((name) => JSON.parse(readFileSync(new URL(name, folder), "utf8")))
    .flatMap(({ schema, tests }) => tests.map((each) => ({ ...each, format: formatNamed(schema.format, dialect) })))
    .filter(({ format, data, valid }) => format && typeof data === "string" && format.test(data) !== valid);
  expect(wrong).toEqual([]);
});
