import { expect, test } from "vitest";
import { check, checkFile, fixed } from "../../test/check.ts";

const schema = {
  properties: { timeout: {}, maxAge: {}, line1: {}, contributors: {}, jobs: { items: { properties: { image: {} } } } },
};

test("a near miss of an absent key is a warning with a fix", async () => {
  const marked = "«timout»: 1\n«max_age»: 2\njobs: [{ «imgae»: a }]";
  expect(await check(schema, "a.yaml", marked)).toMatchInlineSnapshot(`
    ""timout" is not a known key here; did you mean "timeout"? | rename it to "timeout"
    "max_age" is not a known key here; did you mean "maxAge"? | rename it to "maxAge"
    "imgae" is not a known key here; did you mean "image"? | rename it to "image""
  `);
  expect(await checkFile("a.yaml", "timout: 1", { schema })).toMatchObject({
    status: "valid",
    diagnostics: [{ rule: "data/near-miss-key", severity: "warning" }],
  });
  expect(await fixed(schema, "a.yaml", "timout: 1")).toBe("timeout: 1");
});

test.each(["timeout: 1\ntimout: 2", "_timeout: 1", "x-timeout: 1", "line2: a", "contributes: a", "colour: red"])(
  "%j is no near miss",
  async (text) => {
    expect(await check(schema, "a.yaml", text)).toBe("");
  },
);

test("a key that another branch declares is no near miss", async () => {
  const union = { anyOf: [{ properties: { host: {} } }, { properties: { hosts: {} }, required: ["pool"] }] };
  expect(await check(union, "a.yaml", "hosts: a")).toBe("");
});

test("strict makes each undeclared key an error, where properties are declared", async () => {
  const strict = { allOf: [schema, { properties: { env: { type: "object" } }, patternProperties: { "^x-": {} } }] };
  const marked = "$schema: a.json\ntimeout: 1\nenv: { any: 1 }\nx-own: 1\n«colour»: red";
  expect(await check(strict, "a.yaml", marked, { strict: true })).toMatchInlineSnapshot(
    `""colour" is not a known key here | the keys declared here are "timeout", "jobs", "maxAge", "line1", "env" and "contributors""`,
  );
  expect((await checkFile("a.yaml", "colour: red", { schema: strict, strict: true })).status).toBe("invalid");
});

test("deprecated keys and values are warnings", async () => {
  const old = {
    properties: {
      a: { deprecated: true },
      b: { deprecationMessage: "Use c." },
      c: { oneOf: [{ const: "new" }, { const: "old", deprecated: true }] },
    },
  };
  expect(await check(old, "a.yaml", "«a»: 1\n«b»: 2\nc: «old»")).toMatchInlineSnapshot(`
    "a is deprecated
    b is deprecated: Use c.
    this value of c is deprecated"
  `);
  expect(await check(old, "a.yaml", "c: new")).toBe("");
});
