import { expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { APP_FILES, applied, at, editor, span } from "./support/editor.ts";

const PULLS = { capabilities: { textDocument: { diagnostic: {} } } };

test("an anchor is found, listed and renamed, apart from a later one of the same name", async () => {
  const text = "a: &x 1\nb: [*x, '*x']\nc: &x 2\nd: *x\ne: &taken 3\n";
  const client = await editor(project());
  client.open("a.yaml", text);
  const ask = (feature, more) => client.ask(feature, "a.yaml", { ...at(1, 5), ...more });
  expect(await ask("definition")).toEqual([{ uri: client.uri("a.yaml"), range: span(0, 4, 0, 5) }]);
  expect((await ask("references", { context: { includeDeclaration: false } })).map(({ range }) => range)).toEqual([
    span(1, 5, 1, 6),
  ]);
  const { changes } = await ask("rename", { newName: "one" });
  expect(applied(text, changes[client.uri("a.yaml")])).toBe(
    "a: &one 1\nb: [*one, '*x']\nc: &x 2\nd: *x\ne: &taken 3\n",
  );
  await expect(ask("rename", { newName: "taken" })).rejects.toThrow("there is an anchor named taken already");
  await expect(ask("rename", { newName: "a b" })).rejects.toThrow("cannot hold spaces");
  expect(await client.ask("prepareRename", "a.yaml", at(0, 0))).toBeNull();
});

test("a definition is renamed in every file that refers to it, and nowhere else", async () => {
  const shared = (key, step) =>
    `{"$id": "https://example.com/shared", "$defs": {"${key}": {}, "ports": {"items": {"$ref": "#/$defs/${step}"}},
      "inner": {"$id": "inner", "$ref": "#/$defs/port", "const": {"$ref": "shared#/$defs/port"}}}}`;
  const files = {
    "shared.json": shared("port", "port"),
    "sub/by-path.yaml": "a:\n  $ref: ../shared.json#/$defs/port/properties/x\nb:\n  $ref: '#/$defs/port'\n",
    "by-id.json": '{"$ref": "https:\\/\\/example.com\\/shared#/$defs/port"}',
    "copy/shared.json": shared("port", "port"),
  };
  const client = await editor(project(files));
  client.open("sub/by-path.yaml", files["sub/by-path.yaml"]);
  const ask = (feature, more) => client.ask(feature, "sub/by-path.yaml", { ...at(1, 32), ...more });
  expect(await ask("prepareRename")).toEqual({ range: span(1, 30, 1, 34), placeholder: "port" });
  expect(await ask("references", { context: { includeDeclaration: true } })).toHaveLength(4);

  const { changes } = await ask("rename", { newName: "tcp/ip port" });
  expect(Object.entries(files).map(([name, text]) => applied(text, changes[client.uri(name)] ?? []))).toEqual([
    shared("tcp/ip port", "tcp~1ip%20port"),
    "a:\n  $ref: ../shared.json#/$defs/tcp~1ip%20port/properties/x\nb:\n  $ref: '#/$defs/port'\n",
    '{"$ref": "https://example.com/shared#/$defs/tcp~1ip%20port"}',
    files["copy/shared.json"],
  ]);
  await expect(ask("rename", { newName: "ports" })).rejects.toThrow('there is a definition named "ports" already');
});

const WORKSPACE = {
  "schema.json": APP_FILES["schema.json"],
  "schemafit.json": { catalogs: [], baseline: "accepted.json", schemas: [{ files: ["app*"], schema: "schema.json" }] },
  "accepted.json": {
    version: 1,
    problems: [{ file: "app-old.yaml", rule: "schema/type", pointer: "/name", count: 1 }],
  },
  "app.yaml": "name: 5\n",
  "app-old.yaml": "name: 5\n",
  "empty.json": "",
  "broken.toml": "a = \n",
  "test/fixtures/broken.json": "{",
  "built/broken.json": "{",
  ".gitignore": "built\n",
};

test("workspace diagnostics are those of a bare run, and are sent again only when they change", async () => {
  const scratch = project(WORKSPACE);
  const client = await editor(scratch, PULLS);
  const pull = async (previousResultIds) => (await client.request("workspace/diagnostic", { previousResultIds })).items;
  const first = await pull([]);
  const { report } = await scratch.check();
  const expected = report.diagnostics.map(({ file, rule, severity }) => [client.uri(file), rule, severity === "error"]);
  expect(expected).toHaveLength(3);
  expect(first.flatMap(({ uri, items }) => items.map(({ code, severity }) => [uri, code, severity === 1]))).toEqual(
    expected,
  );

  scratch.write("app.yaml", "name: mended\n");
  const second = await pull(first.map(({ uri, resultId }) => ({ uri, value: resultId })));
  expect(second.filter(({ kind }) => kind === "full")).toMatchObject([{ uri: client.uri("app.yaml"), items: [] }]);
});

test("an open file shows only what the baseline does not accept, and follows the baseline", async () => {
  const scratch = project(WORKSPACE);
  const client = await editor(scratch);
  client.open("app-old.yaml", "name: 5\nmode: fast\n");
  expect(await client.codes("app-old.yaml")).toEqual(["schema/enum"]);
  scratch.write("accepted.json", "<<<<<<< ours\n");
  expect(await client.codes("app-old.yaml")).toEqual(["schema/type", "schema/enum"]);
  expect(JSON.stringify(client.received)).toContain("it holds a merge conflict");
});

test("the command shows the problems of closed files until they are opened or hidden", async () => {
  const client = await editor(project(WORKSPACE), PULLS);
  const run = (command) => client.request("workspace/executeCommand", { command });
  const [shown] = await Promise.all([client.codes("app.yaml"), run("schemafit.checkWorkspace")]);
  expect(shown).toEqual(["schema/type"]);
  client.open("app.yaml", "name: 5\n");
  expect(await client.codes("app.yaml")).toEqual([]);
  client.close("app.yaml");
  expect(await client.codes("app.yaml")).toEqual(["schema/type"]);
  const [hidden] = await Promise.all([client.codes("broken.toml"), run("schemafit.clearWorkspaceProblems")]);
  expect(hidden).toEqual([]);
});

test("a custom resource gets its CRD as soon as that is saved", async () => {
  const spec = {
    type: "object",
    properties: { size: { type: "integer", description: "How many." }, shape: { type: "string" } },
  };
  const crd = {
    apiVersion: "apiextensions.k8s.io/v1",
    kind: "CustomResourceDefinition",
    metadata: { name: "widgets.example.com" },
    spec: {
      group: "example.com",
      names: { kind: "Widget", plural: "widgets" },
      versions: [{ name: "v1", served: true, schema: { openAPIV3Schema: { type: "object", properties: { spec } } } }],
    },
  };
  const scratch = project({ "schemafit.json": { catalogs: [] } });
  const client = await editor(scratch);
  const head = "apiVersion: example.com/v1\nkind: Widget\n";
  client.open("w.yaml", `${head}spec:\n  size: two\n  `);
  expect(await client.codes("w.yaml")).toEqual([]);
  scratch.write("crds/widget.yaml", crd);
  client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri("crds/widget.yaml"), type: 1 }] });
  expect(await client.codes("w.yaml")).toEqual(["schema/type"]);
  expect((await client.ask("hover", "w.yaml", at(3, 3))).contents.value).toContain("How many.");
  const offered = async (...position) =>
    (await client.ask("completion", "w.yaml", at(...position))).items.map(({ label }) => label);
  expect(await offered(4, 2)).toEqual(["shape"]);
  client.change("w.yaml", head);
  expect(await offered(2, 0)).toContain("spec");
});
