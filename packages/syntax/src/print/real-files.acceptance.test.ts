import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectFaithful, OPTIONS, valuesOf } from "../../test/faithful.ts";
import { decode } from "../parse/decode.ts";
import { parseText } from "../parse/parse.ts";
import { equal } from "../value/equal.ts";
import { convertText } from "./convert/convert.ts";
import { hasErrors } from "./guard.ts";

const EXAMPLES = "../shared/data/schemastore/test";

test("real config files survive formatting and conversion", async () => {
  const names = readdirSync(EXAMPLES, { recursive: true }).filter((name) => /\.(?:json|ya?ml|toml)$/.test(name));
  let converted = 0;
  for (const name of names) {
    const parsed = await parseText(name, decode(readFileSync(`${EXAMPLES}/${name}`)).text);
    expect(hasErrors(parsed), name).toBe(false);
    for (const options of OPTIONS) await expectFaithful(parsed, options, name);
    for (const target of parsed.documents.length === 1 ? ["json", "yaml"] : []) {
      const there = await convertText(parsed, target, {});
      if (there.obstacles) continue;
      const back = await convertText(
        await parseText("", there.text, target),
        parsed.syntax.replace(/^json.+/, "json"),
        {},
      );
      expect(equal(valuesOf(await parseText("", back.text, parsed.syntax)), valuesOf(parsed)), name).toBe(true);
      converted++;
    }
  }
  expect(converted).toBeGreaterThan(names.length * 1.98);
});
