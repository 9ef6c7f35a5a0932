import { expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { APP_FILES, applied, at, editor, span } from "./support/editor.ts";

const LITERALS = { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } };
const everywhere = (only) => ({ range: span(0, 0, 9, 0), context: { diagnostics: [], only } });

test("an editor without code action literals gets commands, which apply the edit", async () => {
  const text = "name: a\nprot: 1\n";
  const client = await editor(project(APP_FILES), { capabilities: { workspace: { applyEdit: true } } });
  client.open("app.yaml", text);
  const [{ title: _, ...command }] = await client.ask("codeAction", "app.yaml", everywhere());
  expect(Object.keys(command)).toEqual(["command", "arguments"]);
  await client.request("workspace/executeCommand", command);
  const { edit } = client.received.find(({ method }) => method === "workspace/applyEdit").params;
  expect(applied(text, edit.changes[client.uri("app.yaml")])).toBe("name: a\nport: 1\n");
});

test("the empty kind asks for every code action", async () => {
  const client = await editor(project(APP_FILES), { capabilities: { textDocument: LITERALS } });
  client.open("app.json", '{"name": "a",}');
  const kinds = (await client.ask("codeAction", "app.json", everywhere([""]))).map(({ kind }) => kind);
  expect(kinds).toEqual(["quickfix", "source.fixAll.schemafit"]);
});

test.each([
  ["app.json", "[ 1 ]", false, ""],
  ["app.json", "[ 1 ]\n", false, "\n"],
  ["app.json", "[ 1 ]", true, "\n"],
  ["app.yaml", "a:   1", false, ""],
])("formatting %s, %j, with insertFinalNewline %s", async (name, text, insertFinalNewline, end) => {
  const client = await editor(project());
  client.open(name, text);
  const edits = await client.ask("formatting", name, {
    options: { tabSize: 2, insertSpaces: true, insertFinalNewline },
  });
  expect(/\n*$/.exec(applied(text, edits))[0]).toBe(end);
});

test("a deprecated key is flagged only for an editor that knows the flag", async () => {
  const scratch = project({ ...APP_FILES, "schema.json": { properties: { old: { deprecated: true } } } });
  for (const deprecatedSupport of [true, undefined]) {
    const client = await editor(scratch, {
      capabilities: { textDocument: { completion: { completionItem: { deprecatedSupport } } } },
    });
    client.open("app.yaml", "");
    expect((await client.ask("completion", "app.yaml", at(0, 0))).items[0].deprecated).toBe(deprecatedSupport);
  }
});

test("an edit behind a request does not cost its answer", async () => {
  const client = await editor(project(APP_FILES));
  client.open("app.yaml", "port: 1\n");
  const answer = client.ask("hover", "app.yaml", at(0, 1));
  client.change("app.yaml", "port: 12\n");
  expect((await answer).contents.value).toContain("Where it listens.");
});

test("a long list stays under 100 kB: it holds what matches, and each item is documented on demand", async () => {
  const names = Array.from({ length: 3000 }, (_, index) => `rule-${index}`);
  const rule = { enum: names, enumDescriptions: names.map((name) => `About ${name}. ${"More. ".repeat(50)}`) };
  const client = await editor(project({ ...APP_FILES, "schema.json": { properties: { rule } } }));
  client.open("app.yaml", "rule: 2999");
  const list = await client.ask("completion", "app.yaml", at(0, 10));
  expect([JSON.stringify(list).length < 100_000, list.isIncomplete]).toEqual([true, true]);
  const item = list.items.find(({ label }) => label === "rule-2999");
  expect(item.documentation).toBeUndefined();
  expect((await client.request("completionItem/resolve", item)).documentation.value).toContain("About rule-2999.");
});

test("the list reopens after a key, and a star or an equals sign opens it only where it helps", async () => {
  const completion = { completionItem: { snippetSupport: true }, completionList: { itemDefaults: ["editRange"] } };
  const client = await editor(project(APP_FILES), { capabilities: { textDocument: { completion } } });
  client.open("app.toml", "mo\nmode =");
  client.change("app.toml", "mo");
  const { items, itemDefaults } = await client.ask("completion", "app.toml", at(0, 2));
  expect(itemDefaults.editRange).toEqual(span(0, 0, 0, 2));
  expect(items.find(({ label }) => label === "mode")).toMatchObject({
    textEditText: 'mode = "${1}"',
    command: { command: "editor.action.triggerSuggest" },
  });
  client.change("app.toml", "mode =");
  const context = { triggerKind: 2, triggerCharacter: "=" };
  expect((await client.ask("completion", "app.toml", { ...at(0, 6), context })).items).toEqual([]);
});

test.each([
  ["settings.json", "jsonc", "// note\n{}", []],
  ["settings.json", "json", "// note\n{}", ["syntax/comment"]],
  ["tsconfig.json", "json", "// note\n{}", []],
  ["app.json", "json", " \n", []],
  ["untitled:Untitled-1", "ansible", "a: 1\na: 2\n", ["syntax/duplicate-key"]],
  ["notes.md", "markdown", "---\na: [\n---\nText: {\n", []],
  ["untitled:Untitled-2", "markdown", "a: [\n", []],
  ["app.md", "markdown", "---\nname: 5\n---\nText: {\n", ["schema/type"]],
])("%s as %s: %j", async (name, language, text, codes) => {
  const client = await editor(project(APP_FILES));
  client.open(name, text, language);
  expect(await client.codes(name)).toEqual(codes);
});

test("nothing formats or fixes the prose of a page", async () => {
  const text = "---\nname:   a\nprot: 1\n---\nprot:   1\n";
  const client = await editor(project(APP_FILES), { capabilities: { textDocument: LITERALS } });
  client.open("app.md", text, "markdown");
  const options = { tabSize: 2, insertSpaces: true };
  expect(await client.ask("formatting", "app.md", { options })).toEqual([]);
  expect(await client.ask("rangeFormatting", "app.md", { options, range: span(0, 0, 5, 0) })).toEqual([]);
  const actions = await client.ask("codeAction", "app.md", everywhere());
  expect(actions.map(({ edit }) => applied(text, edit.changes[client.uri("app.md")]))).toEqual([
    "---\nname:   a\nport: 1\n---\nprot:   1\n",
    "---\nname:   a\n# schemafit-ignore schema/additionalProperties\nprot: 1\n---\nprot:   1\n",
  ]);
});

test("an address that is no file keeps its folders", async () => {
  const config = { catalogs: [], schemas: [{ files: ["**/deploy/*.yaml"], schema: "schema.json" }] };
  const scratch = project({ ...APP_FILES, "schemafit.json": config });
  const client = await editor(scratch);
  for (const uri of ["vfs://host/owner/repo/deploy/a.yaml", `git:${scratch.dir}/deploy/a.yaml?%7B%7D`]) {
    client.open(uri, "name: 5\n", "yaml");
    expect(await client.codes(uri)).toEqual(["schema/type"]);
  }
});

test("an additional schema applies beside the catalog's, and a lost optional one is passed over", async () => {
  const scratch = project({
    "schemafit.json": { catalogs: ["catalog.json"] },
    "catalog.json": { schemas: [{ name: "Tool", fileMatch: ["tool.json"], url: "schema.json" }] },
    "schema.json": { properties: { a: { type: "string" }, both: { type: "string" }, fromCatalog: {} } },
  });
  const schemas = [
    {
      files: "*.json",
      schema: { properties: { b: { type: "string" }, both: { type: "string" }, fromEditor: {} } },
      additional: true,
    },
    { files: "*.json", schema: "gone.json", additional: true, optional: true },
  ];
  const client = await editor(scratch, { initializationOptions: { schemas } });
  client.open("tool.json", '{\n"a": 1,\n"b": 1,\n"both": 1\n\n}');
  expect((await client.published("tool.json")).map(({ range }) => range.start.line).sort()).toEqual([1, 2, 3]);
  const { items } = await client.ask("completion", "tool.json", at(4, 0));
  expect(items.map(({ label }) => label)).toEqual(["fromEditor", "fromCatalog"]);
});

test("a mistake keeps its squiggle while another key is half typed", async () => {
  const client = await editor(project(APP_FILES));
  for (const [name, text] of [
    ["app.json", '{\n  "port": "x",\n  "na\n}'],
    ["app.yaml", "# app\nport: x\nna\nreplicas: 1\n"],
    ["app.toml", '# app\nport = "x"\nna\n'],
  ]) {
    client.open(name, text);
    const found = (await client.published(name)).map(({ code, range }) => `${range.start.line} ${code.split("/")[0]}`);
    expect(found, name).toEqual(["1 schema", "2 syntax"]);
  }
});

test("colours, and a lens that opens the schema", async () => {
  const schema = { properties: { accent: { format: "color-hex" } } };
  const client = await editor(project({ ...APP_FILES, "schema.json": schema }), {
    capabilities: { window: { showDocument: { support: true } } },
  });
  client.open("app.yaml", "accent: '#f00'\nticket: '#123'\nborderColor: \"#00ff0000\"\n");
  const colors = await client.ask("documentColor", "app.yaml");
  expect(colors).toEqual([
    { range: span(0, 9, 0, 13), color: { red: 1, green: 0, blue: 0, alpha: 1 } },
    { range: span(2, 14, 2, 23), color: { red: 0, green: 1, blue: 0, alpha: 0 } },
  ]);
  expect((await client.ask("colorPresentation", "app.yaml", colors[0]))[0].textEdit.newText).toBe("#ff0000");

  const [{ command }, ...others] = await client.ask("codeLens", "app.yaml");
  expect([command.title, others]).toEqual(["Schema: schema.json", []]);
  await client.request("workspace/executeCommand", command);
  expect(client.received.find(({ method }) => method === "window/showDocument").params.uri).toBe(
    client.uri("schema.json"),
  );
});
