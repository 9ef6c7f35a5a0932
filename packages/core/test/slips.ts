import { expect } from "vitest";
import { unmark } from "../../syntax/test/markers.ts";
import { check, checkFile, fixed } from "./check.ts";

const closed = (properties, required = []) => ({ type: "object", properties, required, additionalProperties: false });
const string = { type: "string" };
const listOf = (items) => ({ type: "array", items });

/** A small build pipeline, closed at every level. */
export const PIPELINE = closed({
  name: string,
  server: closed({
    host: string,
    port: { type: "integer" },
    tls: closed({ cert: string, verify: { type: "boolean" } }),
  }),
  tags: listOf(string),
  tools: { type: "object", additionalProperties: closed({ version: string, source: string }, ["version"]) },
  steps: listOf(closed({ title: string, run: string, env: { type: "object", additionalProperties: string } }, ["run"])),
});

/** Fails unless just the «marked» range is reported and its fix gives `meant`, which is valid; gives the message. */
export async function slip(file, marked, meant, schema = PIPELINE) {
  const message = await check(schema, file, marked);
  expect(await fixed(schema, file, unmark(marked).text), message).toBe(meant);
  expect((await checkFile(file, meant, { schema })).diagnostics).toEqual([]);
  return message;
}
