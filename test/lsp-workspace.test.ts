import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { APP_FILES, at, editor } from "./support/editor.ts";
import { connect } from "./support/lsp-client.mjs";

const folderOf = ({ dir }) => ({ uri: pathToFileURL(dir).href, name: "folder" });

test("each folder has its own config and settings, also a folder that is added later", async () => {
  const [first, second] = [project(APP_FILES), project({ "list.json": { type: "array" } })];
  const settingsOf = ({ scopeUri }) =>
    scopeUri === folderOf(second).uri ? { schemas: [{ files: "**/*.yaml", schema: "list.json" }] } : null;
  const client = await editor(first, {
    workspaceFolders: [folderOf(first)],
    capabilities: { workspace: { configuration: true, workspaceFolders: true } },
    answers: { "workspace/configuration": ({ items }) => items.map(settingsOf) },
  });
  const other = `${folderOf(second).uri}/deep/app.yaml`;
  client.open("app.yaml", "{}");
  expect(await client.codes("app.yaml")).toEqual(["schema/required"]);
  client.open(other, "{}");
  expect(await client.codes(other)).toEqual([]);
  client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [folderOf(second)], removed: [] } });
  expect(await client.codes(other)).toEqual(["schema/type"]);
});

test("a setting wins over the config, and a fallback only where nothing else names a schema", async () => {
  const client = await editor(project({ ...APP_FILES, "any.json": {} }));
  const schemaOf = async (name, text) => {
    client.open(name, text);
    return (await client.request("schemafit/schemaStatus", { uri: client.uri(name) })).name;
  };
  const schemas = [
    { files: ["*.yaml"], schema: { type: "array" }, fallback: true },
    { files: [client.uri("app-picked.yaml")], schema: "any.json" },
    { files: 5 },
  ];
  client.notify("workspace/didChangeConfiguration", { settings: { schemafit: { schemas } } });
  expect((await client.next(({ method }) => method === "window/showMessage")).params.message).toContain('{"files":5}');
  expect(await schemaOf("app.yaml", "{}")).toBe("schema.json");
  expect(await schemaOf("app-picked.yaml", "{}")).toBe("any.json");
  expect(await schemaOf("own.yaml", "$schema: any.json")).toBe("any.json");
  expect(await schemaOf("other.yaml", "{}")).toContain("the editor's settings");
  expect(await schemaOf("other.toml", "")).toBeUndefined();
});

test("a file with no folder finds the config above it", async () => {
  const client = await editor(project(APP_FILES), { rootUri: null });
  client.open("a b/é#%/app.yaml", "{}");
  expect(await client.codes("a b/é#%/app.yaml")).toEqual(["schema/required"]);
});

test("an untitled buffer goes by its language, and names schemas from the folder", async () => {
  const client = await editor(project(APP_FILES));
  client.open("untitled:Untitled-1", "#:schema schema.json\nna", "toml");
  const { items } = await client.ask("completion", "untitled:Untitled-1", at(1, 2));
  expect(items[0].textEdit.newText).toBe('name = ""');
});

test.each(["file:///c%3A/Users/me/a.json", "file:///C:/My%20Files/a.json"])(
  "%s is answered as it is spelt",
  async (uri) => {
    const client = await editor(project());
    client.open(uri, "[1,]");
    expect(await client.codes(uri)).toEqual(["syntax/trailing-comma"]);
  },
);

test("an unsaved schema is found under any spelling of its address", async () => {
  const client = await editor(project(APP_FILES));
  const spelt = client.uri("schema.json").replace(/n$/, "%6E");
  client.open(spelt, '{"properties": {"a": {"type": "string"}}}');
  client.open("app.yaml", "a: 1");
  expect(await client.codes("app.yaml")).toEqual(["schema/type"]);
  expect(await client.ask("definition", "app.yaml", at(0, 0))).toMatchObject([{ uri: spelt }]);
});

test("requests are refused before initialize and after shutdown, and exit tells whether shutdown came", async () => {
  const early = project().start(["lsp"]);
  const bare = connect(early);
  await expect(bare.request("textDocument/hover", {})).rejects.toMatchObject({ code: -32002 });
  bare.notify("exit");
  expect(await once(early, "exit")).toEqual([1, null]);

  const client = await editor(project());
  expect(await client.ask("hover", "never-opened.json", at(0, 0))).toBeNull();
  expect(await client.request("shutdown")).toBeNull();
  await expect(client.ask("hover", "a.json", at(0, 0))).rejects.toMatchObject({ code: -32600 });
  client.notify("exit");
  expect(await once(client.child, "exit")).toEqual([0, null]);
});

test("the server stops when the editor closes its input", async () => {
  const { child } = await editor(project());
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([1, null]);
});
