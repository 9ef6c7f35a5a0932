import { expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { APP_FILES, applied, at, editor, span } from "./support/editor.ts";

const LITERALS = { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } };

async function opened(name, text, capabilities, files) {
  const client = await editor(project({ ...APP_FILES, ...files }), { capabilities: { textDocument: capabilities } });
  client.open(name, text);
  return { client, ask: (feature, params) => client.ask(feature, name, params) };
}

test.each([
  [undefined, "limits:\n    ", undefined],
  [{ snippetSupport: true }, "limits:\n  ${1}", 2],
  [{ snippetSupport: true, insertTextModeSupport: { valueSet: [1, 2] } }, "limits:\n    ${1}", 2],
])("completion for an editor with %j", async (completionItem, newText, format) => {
  const { ask } = await opened("app.yaml", "  name: a\n  li", { completion: { completionItem } });
  const item = (await ask("completion", at(1, 4))).items.find(({ label }) => label === "limits");
  expect([item.textEdit, item.insertTextFormat]).toEqual([{ range: span(1, 2, 1, 4), newText }, format]);
});

test("a dollar sign in a key is not a snippet's variable, and a deprecated key is marked", async () => {
  const completion = { completionItem: { snippetSupport: true, tagSupport: { valueSet: [1] } } };
  const schema = { properties: { $old: { default: "a}", deprecated: true } } };
  const { ask } = await opened("app.json", "{}", { completion }, { "schema.json": schema });
  expect((await ask("completion", at(0, 1))).items).toMatchObject([
    { textEdit: { newText: '"\\$old": ${1:"a\\}"}' }, tags: [1] },
  ]);
});

test("hover, in Markdown or plain text", async () => {
  const text = "port: 1\nmode: staging\n";
  const rich = await opened("app.yaml", text, { hover: { contentFormat: ["markdown"] } });
  expect(await rich.ask("hover", at(0, 1))).toEqual({
    range: span(0, 0, 0, 4),
    contents: {
      kind: "markdown",
      value: `**Port**\n\nWhere it listens.\n\nType: \`integer\`\n\nDefault: \`8080\`\n\nSchema: [schema.json](${rich.client.uri("schema.json")})`,
    },
  });
  const plain = await opened("app.yaml", text);
  expect((await plain.ask("hover", at(1, 8))).contents.value).toContain(
    'Allowed values: "development", "staging" or "production"',
  );
});

test("code actions: the fix, the missing keys, ignoring, and fixing all", async () => {
  const text = "port: '80'\nmode: stagign\n";
  const { client, ask } = await opened("app.yaml", text, LITERALS);
  const actions = await ask("codeAction", { range: span(0, 0, 0, 8), context: { diagnostics: [] } });
  const results = actions.map(({ title, edit }) => [title, applied(text, edit.changes[client.uri("app.yaml")])]);
  expect(results).toMatchInlineSnapshot(`
    [
      [
        "Remove the quotes",
        "port: 80
    mode: stagign
    ",
      ],
      [
        "Add the missing key "name"",
        "port: '80'
    mode: stagign
    name: ""
    ",
      ],
      [
        "Ignore schema/required on this line",
        "# schemafit-ignore schema/required
    port: '80'
    mode: stagign
    ",
      ],
      [
        "Ignore schema/type on this line",
        "# schemafit-ignore schema/type
    port: '80'
    mode: stagign
    ",
      ],
      [
        "Apply all suggested fixes",
        "port: 80
    mode: staging
    ",
      ],
    ]
  `);
});

test("fix all on save applies only the safe fixes", async () => {
  const text = '{"name": "a", "port": "80", "limits": {"cpu": 1,},}';
  const { client, ask } = await opened("app.json", text, LITERALS);
  const [action, ...others] = await ask("codeAction", {
    range: span(0, 0),
    context: { diagnostics: [], only: ["source.fixAll"] },
  });
  expect(others).toEqual([]);
  expect(applied(text, action.edit.changes[client.uri("app.json")])).toBe(
    '{"name": "a", "port": "80", "limits": {"cpu": 1}}',
  );
});

test("formatting follows the editor's indentation, and leaves a broken text alone", async () => {
  const text = '{\n"name":"a"}';
  const { client, ask } = await opened("app.json", text);
  const options = { tabSize: 4, insertSpaces: true };
  expect(applied(text, await ask("formatting", { options }))).toBe('{\n    "name": "a"\n}\n');
  client.change("app.json", '{"name"');
  expect(await ask("formatting", { options })).toEqual([]);
});

test("formatting follows .editorconfig, as fmt does", async () => {
  const text = '{\n"name":"a"}';
  const { ask } = await opened("app.json", text, {}, { ".editorconfig": "[*.json]\nindent_size = 3\n" });
  const edits = await ask("formatting", { options: { tabSize: 8, insertSpaces: true } });
  expect(applied(text, edits)).toBe('{\n   "name": "a"\n}\n');
});

test("definition leads from a key to its schema, and links to the files that are named", async () => {
  const schema = '{\n  "properties": {\n    "a": {}\n  }\n}';
  const { client, ask } = await opened("x.json", '{"$schema": "s.json", "a": 1}', {}, { "s.json": schema });
  expect(await ask("definition", at(0, 23))).toEqual([{ uri: client.uri("s.json"), range: span(2, 4, 2, 7) }]);
  expect(await ask("documentLink")).toEqual([{ target: client.uri("s.json"), range: span(0, 13, 0, 19) }]);
});

test("symbols are a tree or a list, as the editor asks", async () => {
  const text = "limits:\n  cpu: 1\n'': null\n";
  const tree = await opened("app.yaml", text, { documentSymbol: { hierarchicalDocumentSymbolSupport: true } });
  expect(await tree.ask("documentSymbol")).toMatchObject([
    { name: "limits", children: [{ name: "cpu" }] },
    { name: '""' },
  ]);
  const flat = await opened("app.yaml", text);
  expect((await flat.ask("documentSymbol"))[1]).toMatchObject({
    name: "cpu",
    containerName: "limits",
    location: { range: span(1, 2, 1, 8) },
  });
  expect(await flat.ask("foldingRange")).toEqual([{ startLine: 0, endLine: 1 }]);
});

test("1,000 levels of nesting trouble no feature", async () => {
  const text = `${'{"a":\n'.repeat(999)}{}${"}".repeat(999)}`;
  const schema = { properties: { a: { $ref: "#" } }, title: "Level" };
  const { ask } = await opened(
    "app.json",
    text,
    { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
    { "schema.json": schema },
  );
  expect((await ask("hover", at(998, 2))).contents.value).toContain("Level");
  expect(await ask("documentSymbol")).toHaveLength(1);
  expect(await ask("foldingRange")).toHaveLength(998);
});
