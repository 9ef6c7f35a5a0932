import { expect, test } from "vitest";
import { findings, kindProject } from "../support/kinds.ts";

const chart = (files) =>
  kindProject({
    "shop/Chart.yaml": "name: shop\ndependencies:\n  - { name: postgres, alias: db }\n",
    "shop/values.schema.json": {
      type: "object",
      required: ["image"],
      additionalProperties: false,
      properties: {
        image: { type: "object", required: ["name", "tag"], properties: { tag: { type: "string" } } },
        debug: { type: "boolean" },
        db: { type: "object", required: ["port"] },
      },
    },
    ...files,
  });

test("values.yaml is held to the schema beside it, less what its subcharts bring", async () => {
  const app = chart({ "shop/values.yaml": "image: { name: shop }\ndebug: no\ndb: {}\n", "values.yaml": "debug: 1\n" });
  expect(await findings(app, "--no-catalog", "shop/values.yaml", "values.yaml")).toMatchInlineSnapshot(`
    "shop/values.yaml:1 error: image is missing the key "tag"
    unchecked: values.yaml"
  `);
});

test("an overlay needs no key, may take one away, and is not blamed for the defaults", async () => {
  const overlays = {
    "shop/values-prod.yaml": "image: { tag: 2 }\n",
    "shop/staging.values.yaml": "debug: null\nimage: null\n",
    "shop/values.empty.yaml": "# nothing\n",
    "shop/ci/full.yaml": "debgu: true\n",
  };
  const app = chart({ "shop/values.yaml": "image: { name: shop }\ndebug: often\n", ...overlays });
  expect(await findings(app, ...Object.keys(overlays))).toMatchInlineSnapshot(`
    "shop/ci/full.yaml:1 error: "debgu" is not a known key here
    shop/values-prod.yaml:1 error: tag must be a string, but is the number 2"
  `);
});

test("an overlay that is valid alone is judged on top of the defaults", async () => {
  const app = chart({
    "shop/values.schema.json": { dependencies: { tls: { properties: { port: { const: 443 } } } } },
    "shop/values.yaml": "tls: {}\nport: 443\n",
    "shop/values-dev.yaml": "port: 80\n",
    "shop/values-plain.yaml": "port: 80\ntls: null\n",
  });
  expect(await findings(app, "shop/values-dev.yaml", "shop/values-plain.yaml")).toMatchInlineSnapshot(
    `"shop/values-dev.yaml:1 error: port must be 443 when tls is set, but is 80"`,
  );
});
