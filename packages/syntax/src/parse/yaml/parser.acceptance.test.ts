import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parser } from "./parser.ts";

const EXAMPLES = "../shared/data/schemastore/test";

test("real config files parse cleanly", () => {
  const names = readdirSync(EXAMPLES, { recursive: true }).filter((name) => /\.ya?ml$/.test(name));
  const read = (name) => new TextDecoder().decode(readFileSync(`${EXAMPLES}/${name}`));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => parser.parse(read(name)).problems.length > 0)).toEqual([]);
});
