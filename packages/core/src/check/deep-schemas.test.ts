import { expect, test } from "vitest";
import { checkFile } from "../../test/check.ts";
import { nest } from "../../test/evaluate.ts";

test("a mistake a thousand levels down a union is found and explained", async () => {
  const step = (tag) => ({ properties: { next: { $ref: "#" }, tag: { const: tag } } });
  const schema = { type: "object", oneOf: [step("a"), step("b")] };
  const text = nest(1000, (next) => `{"next":${next},"tag":"b"}`, '"end"');
  const { diagnostics } = await checkFile("a.json", text, { schema });
  expect(diagnostics).toMatchObject([{ rule: "schema/type", pointer: "/next".repeat(1000) }]);
});

test.each([
  { $ref: "#" },
  { allOf: [{ $ref: "#" }, { $ref: "#" }] },
  { type: "string", anyOf: [{ $ref: "#" }] },
  { $ref: "#/$defs/a", $defs: { a: { not: { $ref: "#/$defs/b" } }, b: { $ref: "#/$defs/a" } } },
])("a cycle that consumes no input fails the file: %j", async (schema) => {
  expect(await checkFile("a.json", "1", { schema })).toMatchObject({
    status: "failed",
    diagnostics: [{ file: "schema.json", rule: "load/ref-cycle" }],
  });
});
