import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { APP_FILES, APP_SCHEMA, at, editor, span } from "./support/editor.ts";
import { serve } from "./support/server.ts";

const PULLS = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
const isRefresh = ({ method }) => method === "workspace/diagnostic/refresh";

test("every format gets the diagnostics of the command line", async () => {
  const texts = {
    "app.json": '{"name": "😀", "port": "80",}',
    "app.jsonc": '// note\r\n{"nmae": "a"}',
    "app.json5": "{name: 1}",
    "app.jsonl": '{"name": "a"}\n{}\n{',
    "app.yaml": "name: a\n---\nname: b\nmode: stagign\n",
    "app.toml": "name = 'a'\n[limits]\ncpu = 'x'\n",
  };
  const scratch = project({ ...APP_FILES, ...texts });
  const { report } = await scratch.check(Object.keys(texts));
  const client = await editor(scratch);
  for (const [name, text] of Object.entries(texts)) {
    client.open(name, text);
    const expected = report.diagnostics.filter(({ file }) => file === name);
    expect(expected.length).toBeGreaterThan(0);
    expect(await client.published(name)).toMatchObject(
      expected.map((each) => ({
        code: each.rule,
        message: expect.stringContaining(each.message),
        range: span(each.line - 1, each.column - 1, each.endLine - 1, each.endColumn - 1),
      })),
    );
  }
});

test("a burst of changes ends with the last version's diagnostics, and closing clears them", async () => {
  const client = await editor(project(APP_FILES));
  client.open("app.yaml", "\ufeffname: a\nport: 1");
  expect(await client.codes("app.yaml")).toEqual([]);
  for (let column = 7; column < 57; column++) client.change("app.yaml", "1", span(1, column));
  client.change("app.yaml", "x", span(0, 1));
  const last = await client.next(({ params }) => params?.version === 52);
  expect(last.params.diagnostics[0].range).toEqual(span(0, 1, 0, 6));
  client.close("app.yaml");
  expect(await client.codes("app.yaml")).toEqual([]);
});

test("an unsaved schema re-checks its users, and closing it brings the saved one back", async () => {
  const client = await editor(project(APP_FILES));
  client.open("app.yaml", "name: a");
  expect(await client.codes("app.yaml")).toEqual([]);
  client.open("schema.json", JSON.stringify({ ...APP_SCHEMA, required: ["port"] }));
  expect(await client.codes("app.yaml")).toEqual(["schema/required"]);
  client.close("schema.json");
  expect(await client.codes("app.yaml")).toEqual([]);
});

test("schemas and configs are followed on disk, also as they come and go", async () => {
  const scratch = project({ "schema.json": { required: ["a"] } });
  const client = await editor(scratch);
  client.open("deep/app.yaml", "name: a");
  expect(await client.codes("deep/app.yaml")).toEqual([]);
  scratch.write("schemafit.json", APP_FILES["schemafit.json"]);
  expect(await client.codes("deep/app.yaml")).toEqual(["schema/required"]);
  scratch.write("schema.json", { type: "array" });
  expect(await client.codes("deep/app.yaml")).toEqual(["schema/type"]);
  rmSync(join(scratch.dir, "schemafit.json"));
  expect(await client.codes("deep/app.yaml")).toEqual([]);
});

test("an unsaved config counts; a broken one is named once while syntax checks go on", async () => {
  const client = await editor(project(APP_FILES));
  client.open("app.json", '{"port": 1,}');
  expect(await client.codes("app.json")).toEqual(["schema/required", "syntax/trailing-comma"]);
  client.open("schemafit.json", '{"ignore": ["app.json"]}');
  expect(await Promise.all([client.codes("app.json"), client.codes("schemafit.json")])).toEqual([[], []]);
  client.change("schemafit.json", '{"ignroe": [], "formats": 1}');
  const [own, shown] = await Promise.all([client.published("schemafit.json"), client.published("app.json")]);
  expect(own).toHaveLength(2);
  expect(shown.map(({ code }) => code).sort()).toEqual(["load/config", "syntax/trailing-comma"]);
});

test("a broken schema is one diagnostic where the file names it, with a link to the flaw", async () => {
  const scratch = project({ "bad.json": '{\n  "type": "strnig"\n}' });
  const client = await editor(scratch, {
    capabilities: { textDocument: { publishDiagnostics: { relatedInformation: true } } },
  });
  client.open("a.yaml", "a: 1\n$schema: bad.json\na: 2\n");
  const shown = await client.published("a.yaml");
  expect(shown.map(({ code }) => code).sort()).toEqual(["load/invalid-schema", "syntax/duplicate-key"]);
  expect(shown.find(({ code }) => code.startsWith("load/"))).toMatchObject({
    range: span(1, 9, 1, 17),
    message: expect.stringContaining("bad.json:2:11"),
    relatedInformation: [{ location: { uri: client.uri("bad.json"), range: span(1, 10, 1, 18) } }],
  });
});

async function withSlowSchema(options) {
  let release;
  const released = new Promise((done) => (release = done));
  const web = await serve({ "/slow.json": (_, response) => released.then(() => response.end('{"required": ["a"]}')) });
  const schemas = [{ files: ["slow.json"], schema: `${web.url}/slow.json` }, ...APP_FILES["schemafit.json"].schemas];
  const client = await editor(project({ ...APP_FILES, "schemafit.json": { catalogs: [], schemas } }), {
    online: true,
    ...options,
  });
  client.open("slow.json", '{"b": 1,}');
  return { client, release, web };
}

test("a slow download holds up neither syntax errors, other files nor a cancellation", async () => {
  const { client, release } = await withSlowSchema();
  expect(await client.codes("slow.json")).toEqual(["syntax/trailing-comma"]);
  client.open("app.yaml", "name: 1");
  expect(await client.codes("app.yaml")).toEqual(["schema/type"]);
  const waiting = client.ask("completion", "slow.json", at(0, 2));
  await client.ask("hover", "app.yaml", at(0, 1));
  client.notify("$/cancelRequest", { id: waiting.id });
  await expect(waiting).rejects.toMatchObject({ code: -32800 });

  client.change("slow.json", '{"a": 1}');
  expect(await client.codes("slow.json")).toEqual([]);
  release();
  expect(await client.codes("slow.json")).toEqual([]);
  const stale = client.received.filter(({ params }) =>
    params?.diagnostics?.some(({ code }) => code === "schema/required"),
  );
  expect(stale).toEqual([]);
});

test("syntax errors do not wait for the catalog in which the config names a schema", async () => {
  const web = await serve({ "/s.json": { type: "object" } });
  const asked = new Promise((done) => (web.routes["/catalog.json"] = (_, response) => done(response)));
  const config = { catalogs: [`${web.url}/catalog.json`], schemas: [{ files: ["a.json"], schema: "Service" }] };
  const client = await editor(project({ "schemafit.json": config }), { online: true });
  client.open("a.json", "[1,]");
  expect(await client.codes("a.json")).toEqual(["syntax/trailing-comma"]);
  (await asked).end(JSON.stringify({ schemas: [{ name: "Service", url: "s.json" }] }));
  expect(await client.codes("a.json")).toEqual(["schema/type", "syntax/trailing-comma"]);
});

test("an editor that pulls is never pushed to, and is told when to ask again", async () => {
  const { client, release } = await withSlowSchema({ capabilities: PULLS });
  const codes = async () => (await client.ask("diagnostic", "slow.json")).items.map(({ code }) => code);
  expect(await codes()).toEqual(["syntax/trailing-comma"]);
  release();
  await client.next(isRefresh);
  expect(await codes()).toEqual(["schema/required", "syntax/trailing-comma"]);
  client.open("schemafit.json", '{"catalogs": []}');
  await client.next(isRefresh);
  expect(await codes()).toEqual(["syntax/trailing-comma"]);
  expect(client.received.filter(({ method }) => method === "textDocument/publishDiagnostics")).toEqual([]);
});

test("the setting offline keeps the server from connecting", async () => {
  const { client, web } = await withSlowSchema({ initializationOptions: { offline: true } });
  expect((await client.published("slow.json"))[0].message).toContain("offline");
  expect(web.paths()).toEqual([]);
});

test("saving tries a failed download again", async () => {
  const web = await serve();
  const config = { catalogs: [], schemas: [{ files: ["a.yaml"], schema: `${web.url}/s.json` }] };
  const client = await editor(project({ "schemafit.json": config }), { online: true });
  client.open("a.yaml", "a: 1");
  expect(await client.codes("a.yaml")).toEqual(["load/schema-not-found"]);
  web.routes["/s.json"] = { type: "array" };
  client.notify("textDocument/didSave", { textDocument: { uri: client.uri("a.yaml") } });
  await client.next(({ params }) => params?.diagnostics?.[0]?.code === "schema/type");
});

test("a pattern that backtracks without end gets an answer", async () => {
  const client = await editor(project({ ...APP_FILES, "schema.json": { pattern: "^(a+)+$" } }));
  client.open("app.json", `"${"a".repeat(60)}!"`);
  expect(await client.codes("app.json")).toEqual(["schema/pattern"]);
});
