import { expect, test } from "vitest";
import { check } from "../../../test/check.ts";

const on = (schema, value) => check({ properties: { it: schema } }, "app.yaml", `it: ${value}`);
const colours = "amber beige black brown coral cream green ivory khaki lemon olive peach".split(" ");

test("a wrong type", async () => {
  expect(await on({ type: "integer" }, '«"8080"»')).toMatchInlineSnapshot(
    `"it must be an integer, but is the string "8080" | remove the quotes"`,
  );
  expect(await on({ type: "string", enum: ["a", "b"] }, "«[1]»")).toMatchInlineSnapshot(
    `"it must be "a" or "b", but is a list"`,
  );
  expect(await on({ type: "array", items: { type: "string" } }, "«one»")).toMatchInlineSnapshot(
    `"it must be a list, but is the string "one" | make it a list of one item"`,
  );
  expect(await on({ type: "boolean" }, "«yes»")).toMatchInlineSnapshot(
    `"it must be a boolean, but is the string "yes"; did you mean true? | change it to true"`,
  );
});

test("a value that is left out points at its key", async () => {
  expect(await check({ properties: { it: { type: "object" } } }, "app.yaml", "«it»:\n")).toMatchInlineSnapshot(
    `"it must be an object, but is null"`,
  );
});

test("a long enum is cut to the nearest values", async () => {
  expect(await on({ enum: colours }, "«lemno»")).toMatchInlineSnapshot(
    `"it must be "lemon", "beige", "green", "peach", "amber" or one of 7 more, but is "lemno"; did you mean "lemon"? | change it to "lemon""`,
  );
});

test("bounds and sizes", async () => {
  expect(await on({ exclusiveMinimum: 0 }, "«0»")).toMatchInlineSnapshot(`"it must be greater than 0, but is 0"`);
  expect(await on({ multipleOf: 0.05 }, "«0.12»")).toMatchInlineSnapshot(
    `"it must be a multiple of 0.05, but is 0.12"`,
  );
  expect(await on({ maxLength: 2 }, "«abc»")).toMatchInlineSnapshot(`"it must have at most 2 characters, but has 3"`);
  expect(await on({ minItems: 1 }, "«[]»")).toMatchInlineSnapshot(`"it must not be empty"`);
});

test("a pattern or a format comes with an example or the description", async () => {
  expect(await on({ pattern: "^v\\d", examples: ["v2"] }, "«two»")).toMatchInlineSnapshot(
    `"it must match the pattern ^v\\d, but is "two" | for example "v2""`,
  );
  expect(await on({ pattern: "^v\\d", minLength: 9, description: "The API version." }, "«two»")).toMatchInlineSnapshot(
    `"it must have at least 9 characters, but has 3 | The API version"`,
  );
  expect(await on({ format: "date" }, "«soon»")).toMatchInlineSnapshot(
    `"it must be a date, but is "soon" | for example "2024-05-17""`,
  );
});

test("not and false say what is forbidden", async () => {
  expect(await on({ not: { enum: ["root", "admin"] } }, "«root»")).toMatchInlineSnapshot(
    `"it must not be "root" or "admin", but is "root""`,
  );
  expect(await on({ not: { required: ["a", "b"] } }, "{ a: 1, «b»: 2 }")).toMatchInlineSnapshot(
    `""b" cannot be used together with "a" | remove one of them"`,
  );
  expect(await on({ properties: { old: false } }, "{ «old»: 1 }")).toMatchInlineSnapshot(
    `""old" is not allowed here | remove it"`,
  );
  expect(await on({ prefixItems: [true], items: false }, "[1, «2», 3]")).toMatchInlineSnapshot(
    `"it[1] is not allowed: it takes at most 1 item | remove it"`,
  );
});

test("lists", async () => {
  expect(await on({ uniqueItems: true }, "[1, 2, «1.0»]")).toMatchInlineSnapshot(
    `"it[2] repeats it[0], but the items must be unique | remove one of them"`,
  );
  expect(await on({ contains: { const: "main" } }, "«[dev]»")).toMatchInlineSnapshot(
    `"it must have at least 1 item that is "main", but has none"`,
  );
  expect(await on({ contains: { const: "main" } }, "[dev, «mian»]")).toMatchInlineSnapshot(
    `"it[1] must be "main", but is "mian"; did you mean "main"? | change it to "main""`,
  );
});

test("keys", async () => {
  const closed = { properties: { host: {}, port: {} }, additionalProperties: false };
  expect(await on(closed, "{ «colour»: 1 }")).toMatchInlineSnapshot(
    `""colour" is not a known key here | the keys allowed here are "host" and "port""`,
  );
  expect(await on({ propertyNames: { pattern: "^[a-z]+$" } }, "{ «Up»: 1 }")).toMatchInlineSnapshot(
    `""Up" is not allowed as a key here: keys must match the pattern ^[a-z]+$"`,
  );
  expect(await check({ dependentRequired: { cert: ["key"] } }, "app.yaml", "«cert: x»")).toMatchInlineSnapshot(
    `"the document is missing the key "key", which is required when cert is set | add "key""`,
  );
});

test("a oneOf that matches twice names both forms", async () => {
  expect(await on({ oneOf: [{ title: "Whole", type: "integer" }, { type: "number" }] }, "«4»")).toMatchInlineSnapshot(
    `"it must fit exactly one form, but fits both "Whole" and a number | add or remove what tells these forms apart"`,
  );
});

test("the schema's own messages", async () => {
  expect(await on({ pattern: "^a", patternErrorMessage: "Start with a." }, "«b»")).toMatchInlineSnapshot(
    `"Start with a. | it must match the pattern ^a, but is "b""`,
  );
  expect(await on({ minimum: 3, errorMessage: { minimum: "Too few." } }, "«1»")).toMatchInlineSnapshot(
    `"Too few. | it must be at least 3, but is 1"`,
  );
  expect(await on({ anyOf: [{ const: 1 }, { const: 2 }], errorMessage: "One or two." }, "«3»")).toMatchInlineSnapshot(
    `"One or two. | it must be 1 or 2, but is 3"`,
  );
});

test("a key with control characters stays text", async () => {
  const message = await check({ additionalProperties: { type: "null" } }, "a.json", '{ "a\\u001b[2J\\n": «1» }', {
    rules: { "data/*": "off" },
  });
  expect(message).toBe('"a\\u001b[2J\\n" must be null, but is the number 1');
});

test("a huge enum still suggests the right value, for a slip at either end", async () => {
  const codes = Array.from({ length: 10_000 }, (_, at) => `zone${(at * 7919).toString(36)}west`);
  const meant = codes[4321];
  for (const written of [meant.slice(1), meant.slice(0, -1)]) {
    expect(await on({ enum: codes }, `«${written}»`)).toContain(
      `or one of 9995 more, but is "${written}"; did you mean "${meant}"?`,
    );
  }
});

test("the schema's message for a key's name", async () => {
  const propertyNames = { pattern: "^a", patternErrorMessage: "Keys start with a." };
  expect(await on({ propertyNames }, "{ «b»: 1 }")).toMatch(/^Keys start with a\. \| "b" is not allowed/);
});

test("a value is shown as it is written", async () => {
  expect(await on({ type: "string" }, "«1.10»")).toBe("it must be a string, but is the number 1.10 | put it in quotes");
  expect(await on({ type: "string" }, "«{{ name }}»")).toContain("needs quotes: without them");
});

test("a file with nothing but comments is reported at its start", async () => {
  expect(await check({ type: "object" }, "a.yaml", "«»# nothing yet\n")).toBe(
    "the document must be an object, but is null",
  );
});
