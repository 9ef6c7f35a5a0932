import { expect, test } from "vitest";
import { at, editor } from "../support/editor.ts";
import { crd, custom, deployment, kindProject } from "../support/kinds.ts";

const SPEC = { type: "object", properties: { litres: { type: "number", description: "What the pot holds." } } };

test.each([
  ["a Deployment", "web.yaml", "yaml", deployment("  replicas: 1\n  "), "selector", "How many pods should run."],
  ["a custom resource", "pot.yaml", "yaml", custom("Pot", "  litres: 1").concat("\n"), "status", "What the pot holds."],
  [
    "front matter",
    "a.md",
    "markdown",
    "---\n$schema: store/page.json\n\n\nlitres: 1\n\n---\nWords.\n",
    "title",
    "What the pot holds.",
  ],
])("completion and hover work in %s", async (_, name, language, text, key, description) => {
  const app = kindProject({
    "crd.yaml": crd("Pot", SPEC).replace('"properties":{', '"properties":{"status":{},'),
    "store/page.json": { properties: { ...SPEC.properties, title: { type: "string" } } },
  });
  const client = await editor(app);
  client.open(name, text, language);
  const completion = await client.ask("completion", name, at(5, text.split("\n")[5].length));
  expect((completion.items ?? completion).map(({ label }) => label)).toContain(key);
  expect(JSON.stringify(await client.ask("hover", name, at(4, 3)))).toContain(description);
});
