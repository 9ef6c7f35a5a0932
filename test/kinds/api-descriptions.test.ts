import { expect, test } from "vitest";
import { findings, kindProject } from "../support/kinds.ts";

const needing = (key) => [`${key}.json`, { required: [key] }];
const entries = { "openapi.yaml": needing("three"), "swagger.json": needing("two"), "asyncapi.yaml": needing("async") };

test("an API description is known by its content, under any name", async () => {
  const files = {
    "a.yaml": "openapi: 3.1.0\ninfo: {}\n",
    "b.json": { swagger: "2.0", paths: {} },
    "c.yaml": "asyncapi: 3.0.0\nchannels: {}\n",
    "generator.yaml": "openapi: 3.0.0\noutput: client/\n",
  };
  expect(await findings(kindProject(files, { entries }))).toMatchInlineSnapshot(`
    "a.yaml:1 error: the document is missing the key "three"
    b.json:1 error: the document is missing the key "two"
    c.yaml:1 error: the document is missing the key "async"
    unchecked: generator.yaml"
  `);
});

test("examples are held to their schemas, in the document's dialect", async () => {
  const app = kindProject({
    "parts.yaml": "Note: { type: string, nullable: true }\n",
    "shop.yaml": `openapi: 3.0.3
info: {}
paths:
  /teas/{id}:
    parameters:
      - { name: id, in: path, schema: { type: integer }, example: first }
    post:
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Tea" }
            examples:
              fine: { value: { name: null, note: null } }
              text: { value: '{"name": "a"}' }
              shared: { $ref: "#/components/examples/Nameless" }
          application/xml:
            schema: { $ref: "#/components/schemas/Tea" }
            example: <tea/>
          text/json:
            schema: { $ref: "https://elsewhere.invalid/tea.json" }
            example: 1
components:
  examples:
    Nameless: { value: {} }
  schemas:
    Tea:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, nullable: true }
        note: { $ref: "parts.yaml#/Note" }
        example: { type: number, minimum: 0, exclusiveMinimum: true, example: 0 }
`,
    "old.yaml": `swagger: "2.0"
paths:
  /teas:
    get:
      responses:
        200: { schema: { type: array }, examples: { application/json: {}, text/csv: "a,b" } }
`,
    "events.yaml": `asyncapi: 2.6.0
components:
  messages:
    Brewed:
      payload: { properties: { cups: { type: integer } } }
      examples: [{ payload: { cups: two } }]
    Avro:
      schemaFormat: application/vnd.apache.avro;version=1.9.0
      payload: { type: record }
      examples: [{ payload: 1 }]
`,
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "events.yaml:6 warning: this example does not fit its schema: cups must be an integer, but is the string "two"
    old.yaml:6 warning: this example does not fit its schema: it must be a list, but is an empty object
    shop.yaml:6 warning: this example does not fit its schema: it must be an integer, but is the string "first"
    shop.yaml:24 warning: this example does not fit its schema: it is missing the key "name"
    shop.yaml:33 warning: this example does not fit its schema: it must be greater than 0, but is 0
    unchecked: events.yaml old.yaml parts.yaml shop.yaml"
  `);
});

test("an AsyncAPI document is held to the schema of its own version alone", async () => {
  const version = (asyncapi, $ref) => ({ allOf: [{ properties: { asyncapi: { const: asyncapi } } }, { $ref }] });
  const union = { oneOf: [version("2.0.0", "broken.json"), version("3.0.0", "three.json")] };
  const text = "asyncapi: 3.0.0\ninfo: tea\n";
  const app = kindProject(
    {
      "store/broken.json": { $ref: "#/nowhere" },
      "store/three.json": { properties: { info: { type: "object" } } },
      "asyncapi.yaml": text,
      "events.yaml": text,
    },
    { entries: { "asyncapi.yaml": ["all.json", union] } },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "asyncapi.yaml:2 error: info must be an object, but is the string "tea"
    events.yaml:2 error: info must be an object, but is the string "tea""
  `);
});

test("a description that is split over files is not blamed for its references, nor a library for its paths", async () => {
  const closed = { type: "object", additionalProperties: false };
  const schema = { required: ["info", "paths"], properties: { paths: closed, components: closed } };
  const files = {
    "main.yaml": "openapi: 3.0.3\ninfo: {}\npaths: { $ref: paths/index.yaml }\n",
    "inner.yaml": "openapi: 3.0.3\npaths: { $ref: '#/x-paths' }\n",
    "library.yaml": "openapi: 3.0.3\ncomponents: { shemas: {} }\n",
  };
  const app = kindProject(files, { entries: { "openapi.yaml": ["three.json", schema] } });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "inner.yaml:1 error: the document is missing the key "info"
    inner.yaml:2 error: "$ref" is not a known key here
    library.yaml:2 error: "shemas" is not a known key here"
  `);
});
