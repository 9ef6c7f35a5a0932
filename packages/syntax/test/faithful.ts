import { expect } from "vitest";
import { parseText } from "../src/parse/parse.ts";
import { formatText } from "../src/print/format.ts";
import { commentsOf } from "../src/print/guard.ts";
import { equal } from "../src/value/equal.ts";

export const OPTIONS = [{}, { indent: 4, sortKeys: true }, { compact: true }, { indent: "tab", lineEnd: "\r\n" }];

export const valuesOf = ({ documents }) => documents.map(({ value }) => value);

export async function expectFaithful(parsed, options, label = parsed.text) {
  const once = await parseText("", await formatText(parsed, options), parsed.syntax);
  expect(equal(valuesOf(once), valuesOf(parsed)), label).toBe(true);
  expect(commentsOf(once), label).toEqual(commentsOf(parsed));
  expect(await formatText(once, options), label).toBe(once.text);
}
