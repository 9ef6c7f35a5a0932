import fc from "fast-check";
import { expect, test } from "vitest";
import { RUNS } from "../../../syntax/test/yaml-texts.ts";
import { checkFile } from "../../test/check.ts";
import { generator } from "../../test/random-schemas.ts";
import { BASE, loaderOf } from "../../test/schema-files.ts";
import { isValid } from "../evaluate/evaluation.ts";
import { DIALECTS } from "../schema/dialect.ts";
import { createChecker } from "./checker.ts";
import { fixText } from "./fix/fix-text.ts";

test("a document has an error exactly when it is invalid, and its fixes settle", async () => {
  const make = generator(RUNS.seed + 1);
  for (let run = 0; run < RUNS.numRuns; run++) {
    const raw = make.schema();
    const checker = createChecker(loaderOf({ "s.json": raw }).host, { excerpts: true });
    const schema = await checker.schemas.open(`${BASE}s.json`);
    for (const file of ["a.json", "a.yaml", "b.json", "b.yaml"]) {
      const value = make.value(3);
      const source = {
        uri: BASE + file,
        file,
        text: JSON.stringify(value, null, 1),
        assigned: [{ uri: `${BASE}s.json`, reason: "" }],
      };
      const story = JSON.stringify({ raw, value });
      const { status, diagnostics } = await checker.check(source);
      expect(status, story).toBe((await isValid(schema.root, value)) ? "valid" : "invalid");
      for (const { message, help } of diagnostics)
        expect(`${message} ${help ?? ""}`, story).not.toMatch(/undefined|NaN|\[object|^ |must ,/);
      const { text } = await fixText(checker, source, { unsafe: true });
      expect((await fixText(checker, { ...source, text }, { unsafe: true })).text, story).toBe(text);
    }
  }
});

const keywords = [
  ...new Set(Object.values(DIALECTS).flatMap((dialect) => [...dialect.keywords])),
  "a",
  "errorMessage",
  "discriminator",
];
const { junk } = fc.letrec((tie) => ({
  junk: fc.oneof(
    { depthSize: "small", maxDepth: 4 },
    fc.constantFrom(
      null,
      true,
      false,
      0,
      -1,
      2.5,
      "",
      "a",
      "#",
      "#/a",
      "#a",
      "(",
      "%",
      "string",
      "object",
      "s.json",
      "urn:a",
      "date",
    ),
    fc.array(tie("junk"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...keywords), tie("junk"), { maxKeys: 4 }),
    fc.dictionary(fc.constantFrom(...keywords), tie("junk"), { maxKeys: 4 }),
  ),
}));

test("no schema makes the checker throw, whether it is local, remote or itself under check", async () => {
  const draft = fc.constantFrom(...Object.values(DIALECTS).map(({ metaSchema }) => metaSchema));
  const property = fc.asyncProperty(
    fc.dictionary(fc.constantFrom(...keywords), junk, { maxKeys: 4 }),
    draft,
    junk,
    async (body, $schema, value) => {
      const schema = { ...body, $schema };
      const text = JSON.stringify(value);
      const remote = { schema: { $ref: "https://example.com/s" }, others: { "https://example.com/s": schema } };
      for (const [content, options] of [
        [text, { schema }],
        [text, remote],
        [text, { ...remote, strict: true, tier: "ajv" }],
        [JSON.stringify(schema), {}],
      ]) {
        const { status, diagnostics } = await checkFile("a.json", content, { ...options, excerpts: true });
        expect(diagnostics.some(({ severity }) => severity === "error")).toBe(
          status === "invalid" || status === "failed",
        );
      }
    },
  );
  await fc.assert(property, RUNS);
});
