import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { findings } from "../support/kinds.ts";

const POST = { required: ["title"], properties: { title: { type: "string" }, draft: { type: "boolean" } } };
const PROSE = "\nNote: read this: twice.\n\n---\n\n* draft: 'yes\n";

test("a search takes the pages that the config lists or that name a schema", async () => {
  const app = project({
    "schemafit.json": { catalogs: [], schemas: [{ files: "blog/*", schema: "post.json" }], ignore: ["post.json"] },
    "post.json": POST,
    "blog/yaml.md": `---\r\ntitle: 1\r\n---\r\n${PROSE}`,
    "blog/toml.mdx": `+++\ntitle = "a"\ndraft = 1\n+++\n${PROSE}`,
    "blog/bare.md": PROSE,
    "blog/empty.md": "---\n---\n",
    "blog/open.md": "---\ntitle: a\n\nWords.\n",
    "key.md": "---\n$schema: post.json\ntitle: []\n---\n",
    "comment.md": "---\n# yaml-language-server: $schema=post.json\ntitle: {}\n---\n",
    "README.md": "---\nbroken: [\n---\n",
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "blog/bare.md:1 error: the document is missing the key "title"
    blog/empty.md:1 error: the document is missing the key "title"
    blog/open.md:1 error: this front matter is never closed
    blog/toml.mdx:3 error: draft must be a boolean, but is the number 1
    blog/yaml.md:2 error: title must be a string, but is the number 1
    comment.md:3 error: title must be a string, but is an empty object
    key.md:3 error: title must be a string, but is an empty list"
  `);
  expect(await findings(app, "README.md")).toMatchInlineSnapshot(`"README.md:2 error: this "[" is never closed"`);
});

test("fixes change the front matter and never the prose", async () => {
  const app = project({
    "post.json": POST,
    "a.md": `---\ntitle: Tea: a life\ndraft: "true"\n---\n${PROSE}`,
    "b.md": PROSE,
  });
  await app.check(["--schema", "post.json", "--fix", "--unsafe-fixes", "a.md", "b.md"]);
  expect(app.read("a.md")).toBe(`---\ntitle: "Tea: a life"\ndraft: true\n---\n${PROSE}`);
  expect(app.read("b.md")).toBe(PROSE);
});

test("query reads a page's front matter, and not its prose", async () => {
  const app = project({ "a.md": `+++\ntitle = "Tea"\n+++\n${PROSE}`, "b.md": `---\ntitle: Milk\n---\n${PROSE}` });
  const titles = await Promise.all(["a.md", "b.md"].map((name) => app.run(["query", "--raw", "$..*", name])));
  expect(titles.map(({ status, stdout }) => `${status} ${stdout}`)).toEqual(["0 Tea\n", "0 Milk\n"]);
});
