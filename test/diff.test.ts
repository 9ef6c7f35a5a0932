import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

function commit({ dir, environment }) {
  const env = Object.fromEntries(Object.entries(environment()).filter(([name]) => !name.startsWith("GIT_")));
  const git = (...words) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...words], { cwd: dir, env });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Start");
}

test("a breaking change is status 1, with its place and a witness that check confirms", async () => {
  const { run, write } = project({
    "old.yaml": "properties:\n  port: {maximum: 99}\n",
    "new.yaml": "properties:\n  port: {maximum: 9}\n",
  });
  expect(await run(["diff", "old.yaml", "new.yaml"])).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "",
      "stdout": "new.yaml:2:10: breaking: maximum changed from 99 to 9 (in port)
      was valid, now is not: {"port":10}

    1 change: 1 breaking.
    Breaking (backward).
    ",
    }
  `);
  const report = JSON.parse((await run(["diff", "old.yaml", "new.yaml", "--format", "json"])).stdout);
  expect(report).toMatchObject({
    verdict: "breaking",
    changes: [{ kind: "breaking", pointer: "/properties/port/maximum" }],
  });
  write("witness.json", report.changes[0].witness);
  expect((await run(["check", "witness.json", "--schema", "old.yaml"])).status).toBe(0);
  expect((await run(["check", "witness.json", "--schema", "new.yaml"])).status).toBe(1);
  expect((await run(["diff", "old.yaml", "new.yaml", "--direction", "forward"])).status).toBe(0);
  expect((await run(["diff", "new.yaml", "old.yaml", "--direction", "both"])).status).toBe(1);
});

test("undecided passes with a warning, unless --strict", async () => {
  const { run } = project({ "old.json": { pattern: "^(a+)\\1$" }, "new.json": { pattern: "^(a*)\\1$" } });
  expect(await run(["diff", "old.json", "new.json"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("warning"),
  });
  expect((await run(["diff", "old.json", "new.json", "--strict"])).status).toBe(1);
});

test("REF:path reads its references from that revision, and ignored files from the disk", async () => {
  const scratch = project({
    ".gitignore": "packages\n",
    "packages/base.json": { type: "object" },
    "api/main.json": { $ref: "../packages/base.json", properties: { size: { $ref: "the parts/size.json" } } },
    "api/the parts/size.json": { maximum: 5 },
  });
  commit(scratch);
  scratch.write("api/the parts/size.json", { maximum: 4 });
  for (const old of ["HEAD:api/main.json", "HEAD:./main.json", "HEAD:main.json", ":api/main.json"]) {
    const { stdout } = await scratch.run(["diff", old, "main.json", "--format", "json"], { cwd: "api" });
    expect(JSON.parse(stdout).changes, old).toMatchObject([{ file: "the parts/size.json", witness: { size: 5 } }]);
  }
  const refused = async (old) => (await scratch.run(["diff", old, "api/main.json"])).stderr;
  expect(await refused("HEAD:api/other.json")).toContain("there is no file api/other.json in HEAD");
  expect(await refused("nowhere:api/main.json")).toContain('Git knows no revision "nowhere"');
});

test("REF:path reads a mirror in the repository from that revision too", async () => {
  const scratch = project({
    "schemafit.json": { mirrors: { "https://example.com/": "parts/" } },
    "main.json": { $ref: "https://example.com/size.json" },
    "parts/size.json": { maximum: 5 },
  });
  commit(scratch);
  scratch.write("parts/size.json", { maximum: 4 });
  expect((await scratch.run(["diff", "HEAD:main.json", "main.json"])).status).toBe(1);
});

test.each([[["a.json"]], [["a.json", "missing.json"]], [["a.json", "broken.json"]]])(
  "diff %j is status 2",
  async (paths) => {
    const { run } = project({ "a.json": {}, "broken.json": { type: "text" } });
    expect(await run(["diff", ...paths])).toMatchObject({ status: 2, stdout: "" });
  },
);

test("--declared-keys passes an added optional key and fails a removed one; without it, a notice says so", async () => {
  const { run } = project({
    "a.json": { properties: { host: { type: "string" } } },
    "b.json": { properties: { host: { type: "string" }, retries: { type: "integer" } } },
  });
  const hint = (verdict) => expect.stringContaining(`(--declared-keys), the verdict is ${verdict}`);
  expect(await run(["diff", "a.json", "b.json"])).toMatchObject({ status: 1, stderr: hint("compatible") });
  expect(await run(["diff", "b.json", "a.json"])).toMatchObject({ status: 0, stderr: hint("breaking") });
  expect(await run(["diff", "a.json", "b.json", "--declared-keys"])).toMatchObject({ status: 0, stderr: "" });
  expect(await run(["diff", "b.json", "a.json", "--declared-keys"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('has a key that was declared, now is not: {"retries":0}'),
  });
  const { stdout } = await run(["diff", "a.json", "b.json", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject({ verdict: "breaking", declaredKeysVerdict: "compatible" });
});

test("the same change in many places is shown once, and JSON has them all", async () => {
  const schema = (most) => `properties:\n${[..."abcd"].map((key) => `  ${key}: {maxLength: ${most}}\n`).join("")}`;
  const { run } = project({ "old.yaml": schema(2), "new.yaml": schema(1) });
  expect((await run(["diff", "old.yaml", "new.yaml"])).stdout).toMatchInlineSnapshot(`
    "new.yaml:2:7: breaking: maxLength changed from 2 to 1 (in a)
      was valid, now is not: {"a":"xx"}
      the same in 3 more places: new.yaml:3:7, new.yaml:4:7 and new.yaml:5:7

    4 changes: 4 breaking.
    Breaking (backward).
    "
  `);
  expect(JSON.parse((await run(["diff", "old.yaml", "new.yaml", "--format", "json"])).stdout).changes).toHaveLength(4);
});

const shop = (most) => ({
  "order.json": { $id: "https://shop.example/order", properties: { size: { $ref: "https://shop.example/size" } } },
  "parts/the size.yaml": `$id: https://shop.example/size\nmaximum: ${most}\n`,
  "shared.json": { $defs: { code: { maxLength: most } } },
  "example.json": { size: 1 },
});
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

test("folders are compared file by file, each with its own $ids, and definitions one by one", async () => {
  const { run } = project({
    ...under("v1", { ...shop(3), "gone.json": { type: "string" } }),
    ...under("v2", { ...shop(2), "fresh.json": { type: "string" } }),
  });
  expect(await run(["diff", "v1", "v2"])).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "schemafit: skipped 1 file without a schema: example.json
    ",
      "stdout": "v1/gone.json:1:1: breaking: the schema gone.json was removed
    v2/parts/the size.yaml:2:1: breaking: maximum changed from 3 to 2
      for parts/the size.yaml, was valid, now is not: 3
    v2/shared.json:4:7: breaking: maxLength changed from 3 to 2
      for shared.json#/$defs/code, was valid, now is not: "xxx"
    v2/fresh.json:1:1: compatible: the schema fresh.json was added

    4 changes: 3 breaking and 1 compatible.
    Breaking (backward).
    ",
    }
  `);
  expect((await run(["diff", "v1", "v1"])).stdout).toContain("No change");
  expect(await run(["diff", "v1", "v2/order.json"])).toMatchObject({ status: 2, stdout: "" });
  expect((await run(["diff", "v1/shared.json", "v2/shared.json"])).stderr).toContain("only hold definitions");
});

test("moving a part into another file of the folder is no change", async () => {
  const { run } = project({
    "v1/main.json": { items: { $ref: "id.json" } },
    "v1/id.json": { type: "integer" },
    "v2/main.json": { items: { $ref: "common/defs.json#/$defs/id" } },
    "v2/common/defs.json": { $defs: { id: { type: "integer" } } },
  });
  const { status, stdout } = await run(["diff", "v1", "v2", "--direction", "both"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("No change")]);
});

test("a folder without schemas, or with a broken one, is status 2", async () => {
  const { run } = project({
    "data/a.json": { size: 1 },
    "bad/a.json": '{"properties": {',
    "good/a.json": { minimum: 1 },
  });
  expect(await run(["diff", "data", "data"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no schema"),
  });
  expect(await run(["diff", "good", "bad"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bad/a.json"),
  });
});

test("a folder in Git finds its $ids in that revision", async () => {
  const scratch = project(under("api", shop(3)));
  commit(scratch);
  for (const [name, content] of Object.entries(under("api", shop(2)))) scratch.write(name, content);
  for (const words of [
    ["HEAD:api", "api"],
    [":api/", "api"],
    ["HEAD:.", "."],
  ]) {
    const { changes } = JSON.parse((await scratch.run(["diff", ...words, "--format", "json"])).stdout);
    expect(
      changes.map(({ file }) => file),
      words[0],
    ).toEqual(["api/parts/the size.yaml", "api/shared.json"]);
  }
  const { stdout } = await scratch.run(["diff", "HEAD:api/order.json", "api/order.json", "--ref", "api"]);
  expect(stdout).toContain("maximum changed from 3 to 2");
});

test("the CI formats annotate the new version, also for a removal", async () => {
  const scratch = project({ "app.yaml": "properties:\n  a: {}\n  b: {maximum: 9}\nadditionalProperties: false\n" });
  commit(scratch);
  scratch.write("app.yaml", "properties:\n  b: {maximum: 5}\n  c: {}\nadditionalProperties: false\n");
  const inFormat = (name) => scratch.run(["diff", "HEAD:app.yaml", "app.yaml", "--format", name]);
  expect(await inFormat("github")).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "",
      "stdout": "::error file=app.yaml,line=1,endLine=1,col=1,endColumn=1,title=schemafit diff/breaking::property "a" was removed (was at HEAD:app.yaml:2:3)%0Ahelp: was valid, now is not: {"a":null}
    ::error file=app.yaml,line=2,endLine=2,col=7,endColumn=7,title=schemafit diff/breaking::maximum changed from 9 to 5 (in b)%0Ahelp: was valid, now is not: {"b":6}
    ",
    }
  `);
  expect((await inFormat("junit")).stdout).toContain('tests="1" failures="1"');
  expect(JSON.parse((await inFormat("gitlab")).stdout)).toHaveLength(2);
  expect(JSON.parse((await inFormat("sarif")).stdout).runs[0].results).toHaveLength(2);
});

test("in folders, the components of an API description are compared", async () => {
  const api = (schemas) => ({ openapi: "3.1.0", info: { title: "Pets", version: "1" }, components: { schemas } });
  const { run } = project({
    "v1/api.json": api({ Age: { maximum: 30 }, Tag: { type: "string" } }),
    "v2/api.json": api({ Age: { maximum: 20 } }),
  });
  const { changes } = JSON.parse((await run(["diff", "v1", "v2", "--format", "json"])).stdout);
  expect(changes.map(({ kind, schema, message }) => `${kind} ${schema}: ${message}`)).toEqual([
    "breaking api.json: the definition Tag was removed",
    "breaking api.json#/components/schemas/Age: maximum changed from 30 to 20",
  ]);
});
