import { parseText } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { memoryHost } from "../../../test/check.ts";
import { PIPELINE } from "../../../test/slips.ts";
import { SchemaLoader } from "../../load/loader.ts";
import { inspect } from "../inspect.ts";
import { withSlips } from "./search.ts";

/** How many other texts the search parses, how long they are together, and what it reports. */
async function costOf(text) {
  const loader = new SchemaLoader(memoryHost({ "schema.json": PIPELINE }), {});
  const source = {
    uri: "file:///project/a.yaml",
    file: "a.yaml",
    assigned: [{ uri: "file:///project/schema.json", reason: "" }],
  };
  const inspected = async (text, options) =>
    inspect({ ...source, text }, await parseText(source.uri, text), loader, options);
  const cost = { trials: 0, characters: 0 };
  const { findings } = await withSlips(text, await inspected(text, {}), {}, (other, options) => {
    cost.trials++;
    cost.characters += other.length;
    return inspected(other, options);
  });
  return { ...cost, findings };
}

const tools = (count, entry) => `tools:\n${Array.from({ length: count }, (_, at) => `  t${at}:\n${entry}`).join("")}`;

test("a valid file gets no trial, and a slip a few", async () => {
  expect((await costOf(tools(50, "    version: a\n"))).trials).toBe(0);
  const { trials } = await costOf("server:\n  host: a\nport: 80\n");
  expect(trials).toBeGreaterThan(0);
  expect(trials).toBeLessThan(10);
});

test("a file full of slips stays within the budget, and loses none of its errors", async () => {
  const { trials, characters, findings } = await costOf(tools(600, "    version:a\n"));
  expect(trials).toBeLessThanOrEqual(200);
  expect(characters).toBeLessThan(1_600_000);
  expect(findings).toHaveLength(600);
});

test("a very long file is not searched", async () => {
  const { trials, findings } = await costOf(`name: ${"a".repeat(2_000_000)}\nserver:\n  host: a\nport: 80\n`);
  expect([trials, findings.length]).toEqual([0, 1]);
});
