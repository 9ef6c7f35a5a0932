import { describe, expect, test } from "vitest";
import { check, memoryHost } from "../../../test/check.ts";
import { createChecker } from "../../check/checker.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const api = (openapi, schemas, more = {}) => ({ openapi, info: {}, components: { schemas }, ...more });
const swagger = (definitions) => ({ swagger: "2.0", definitions });

function run(document, fragment, value, others = {}, options = {}) {
  const checker = createChecker(memoryHost({ "api.json": document, ...others }), options);
  const assigned = [{ uri: `file:///project/api.json${fragment}`, reason: "the test" }];
  return checker.check({ uri: "file:///project/a.json", file: "a.json", text: JSON.stringify(value), assigned });
}

/** The values that the schema named `It` accepts; the compiled tier must agree. */
async function accepted(document, values, others) {
  const fragment = document.swagger ? "#/definitions/It" : "#/components/schemas/It";
  const kept = [];
  for (const value of values) {
    const { status, diagnostics } = await run(document, fragment, value, others);
    expect(status, diagnostics[0]?.message).not.toBe("failed");
    expect((await run(document, fragment, value, others, { tier: "ajv" })).status).toBe(status);
    if (status === "valid") kept.push(value);
  }
  return kept;
}

test.each([
  ["3.0.3", { type: "string", nullable: true }, ["a", null]],
  [3, { type: "string", nullable: true }, ["a", null]],
  ["3.0.3", { type: "string", nullable: false }, ["a"]],
  ["3.0.3", { type: "string", nullable: true, enum: ["a"] }, ["a"]],
  ["3.0.3", { type: "string", "x-nullable": true }, ["a"]],
  ["3.1.0", { type: "string", nullable: true }, ["a"]],
  ["3.0.3", { type: "integer", minimum: 1, exclusiveMinimum: true }, [2]],
  ["3.1.0", { type: "integer", exclusiveMinimum: 1 }, [2]],
  ["3.0.3", { ...ref("Count"), minimum: 2 }, [1, 2]],
  ["3.1.0", { ...ref("Count"), minimum: 2 }, [2]],
  ["3.0.3", { id: "https://example.com/it", allOf: [{ id: "part", allOf: [ref("Count")] }] }, [1, 2]],
  ["3.1.0", { $ref: "#count" }, [1, 2]],
  ["3.1.0", { $ref: "urn:example:word" }, ["a"]],
])("in OpenAPI %s, %j accepts %j", async (version, It, expected) => {
  const Word = { $id: "urn:example:word", $ref: "#/$defs/text", $defs: { text: { type: "string" } } };
  const document = api(version, { It, Count: { $anchor: "count", type: "integer" }, Word });
  expect(await accepted(document, ["a", null, 1, 2])).toEqual(expected);
});

test("OpenAPI 2.0 has x-nullable and files", async () => {
  expect(await accepted(swagger({ It: { type: "string", "x-nullable": true } }), [null, 1])).toEqual([null]);
  expect(await accepted(swagger({ It: { type: "string", nullable: true } }), [null])).toEqual([]);
  expect(await accepted(swagger({ It: { type: "file" } }), ["a"])).toEqual(["a"]);
});

test("jsonSchemaDialect chooses the draft, and the document's own $schema does not", async () => {
  const It = { items: [{ type: "string" }] };
  const more = { jsonSchemaDialect: "http://json-schema.org/draft-07/schema#", $schema: "https://example.com/oas" };
  expect(await accepted(api("3.1.0", { It }, more), [["a", 1], [1]])).toEqual([["a", 1]]);
});

test("a file that the document refers to is read in its dialect, unless it names one", async () => {
  const note = { type: "string", nullable: true };
  const others = {
    "parts.json": { Note: { $ref: "note.json" } },
    "note.json": note,
    "own.json": { $schema: "http://json-schema.org/draft-07/schema#", ...note },
  };
  expect(await accepted(api("3.0.0", { It: { $ref: "parts.json#/Note" } }), [null, 1], others)).toEqual([null]);
  expect(await accepted(api("3.0.0", { It: { $ref: "own.json" } }), [null], others)).toEqual([]);
});

describe.each(["3.0.3", "3.1.0"])("discriminator in OpenAPI %s", (version) => {
  const Card = { type: "object", properties: { digits: { type: "string" } } };
  const Cash = { type: "object", properties: { coins: { type: "integer" } } };
  const union = (more) => ({ oneOf: [ref("Card"), ref("Cash")], discriminator: { propertyName: "by", ...more } });
  const good = [
    { by: "Card", coins: "x" },
    { by: "Cash", coins: 1 },
  ];
  const bad = [{ by: "Card", digits: 1 }, { by: "Cheque", digits: 1 }, { digits: 1 }];

  test("selects the branch by name", async () => {
    expect(await accepted(api(version, { It: union(), Card, Cash }), [...good, ...bad])).toEqual(good);
  });

  test("selects by mapping, to a reference or a name", async () => {
    const It = union({ mapping: { visa: "#/components/schemas/Card", notes: "Cash" } });
    const values = [{ by: "visa" }, { by: "notes" }, { by: "visa", digits: 1 }, { by: "gold" }];
    expect(await accepted(api(version, { It, Card, Cash }), values)).toEqual(values.slice(0, 2));
  });

  test("leaves the choice to the branches' own enums", async () => {
    const own = (tag) => ({ properties: { by: { enum: [tag] } } });
    const document = api(version, { It: union(), Card: own("card"), Cash: own("cash") });
    expect(await accepted(document, [{ by: "cash" }, { by: "Cash" }])).toEqual([{ by: "cash" }]);
  });

  const child = (parent, own) => ({ allOf: [parent, own] });
  const base = { type: "object", required: ["by"] };

  test("a branch may inherit from the union that lists it", async () => {
    const schemas = { It: { ...base, ...union() }, Card: child(ref("It"), Card), Cash: child(ref("It"), Cash) };
    expect(await accepted(api(version, schemas), [...good, ...bad])).toEqual(good);
  });

  test("also from another file", async () => {
    const parent = { $ref: "api.json#/components/schemas/It" };
    const It = { ...base, ...union(), oneOf: [{ $ref: "Card.json" }, { $ref: "./Cash.json" }] };
    const others = { "Card.json": child(parent, Card), "Cash.json": child(parent, Cash) };
    expect(await accepted(api(version, { It }), [...good, bad[0]], others)).toEqual(good);
  });

  test("a schema that only wraps the union keeps its choice", async () => {
    const schemas = { It: { allOf: [ref("Payment")] }, Payment: union(), Card, Cash };
    expect(await accepted(api(version, schemas), [...good, ...bad])).toEqual(good);
  });

  test("without a union, it selects among the schemas that inherit", async () => {
    const It = { ...base, discriminator: { propertyName: "by" } };
    const schemas = { It, Card: child(ref("It"), Card), Gold: child(ref("Card"), { required: ["since"] }) };
    const fine = [{ by: "It" }, { by: "Card" }, { by: "Gold", since: 1 }];
    const wrong = [{}, { by: "Card", digits: 1 }, { by: "Gold" }, { by: "Gold", since: 1, digits: 1 }];
    expect(await accepted(api(version, schemas), [...fine, ...wrong])).toEqual(fine);
  });

  test("errors are those of the selected branch", async () => {
    const others = { "api.json": api(version, { It: union(), Card, Cash }) };
    const messages = (text) => check({ $ref: "api.json#/components/schemas/It" }, "a.yaml", text, { others });
    expect(await messages("by: Cash\ncoins: «many»")).toContain("coins must be an integer");
    expect(await messages("by: «Csah»")).toContain('did you mean "Cash"?');
  });
});

test("the discriminator of OpenAPI 2.0 is the key's name", async () => {
  const Card = { allOf: [{ $ref: "#/definitions/It" }, { required: ["digits"] }] };
  const values = [{ by: "Card", digits: "1" }, { by: "Card" }];
  expect(await accepted(swagger({ It: { discriminator: "by" }, Card }), values)).toEqual([values[0]]);
});

test.each(["", "#/components/schemas", "#/paths/~1orders/post/requestBody"])(
  "api.json%s is refused, and the schemas are named",
  async (fragment) => {
    const paths = { "/orders": { post: { requestBody: { required: true } } } };
    const { status, diagnostics } = await run(api("3.0.3", { Order: {}, Line: {} }, { paths }), fragment, 1);
    expect(status).toBe("failed");
    expect(diagnostics[0].message).toContain("OpenAPI 3.0 document, not a schema; its schemas are Order, Line");
    expect(diagnostics[0].help).toContain("api.json#/components/schemas/Order");
  },
);

test.each(["#/parts/Port", "#/components/x-parts/Port"])(
  "%s is under a key of the author's, and is read",
  async (fragment) => {
    const parts = { Port: { required: ["port"] } };
    const document = { openapi: "3.1.0", parts, components: { "x-parts": parts } };
    expect((await run(document, fragment, {})).status).toBe("invalid");
  },
);

test("a schema with an openapi annotation is still a schema", async () => {
  expect((await run({ openapi: "3.0.0", type: "string" }, "", 1)).status).toBe("invalid");
});
