import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cliPath } from "../support/cli.ts";
import { serve } from "../support/server.ts";
import { places, services, statuses } from "./fixture.ts";

test("standard input takes the format and the schema of its name", async () => {
  const { check } = services();
  const named = await check(["-", "--stdin-filename", "conf/a.toml"], { input: '\nport = "x"\n' });
  expect(places(named.report)).toEqual(["conf/a.toml:2 schema/type"]);
  expect(statuses((await check(["-"], { input: "a: 1" })).report)).toEqual({ "<stdin>": "unchecked" });
  expect((await check(["-", "--syntax", "json"], { input: "a: 1" })).status).toBe(1);
});

test("a hook that is handed only ignored files passes", async () => {
  const { check, run } = services({ "conf/old/a.json": "{" }, { ignore: ["conf/old/**"] });
  expect(await check(["conf/old/a.json"])).toMatchObject({ status: 0, report: { files: [] } });
  const piped = await run(["check", "--fix", "--stdin-filename", "conf/old/a.json"], { input: "[1,]" });
  expect(piped).toMatchObject({ status: 0, stdout: "[1,]" });
});

test("--fix gives back standard input that is no text", () => {
  const { environment } = services();
  const input = Buffer.from('["caf\xe9",]', "latin1");
  const { status, stdout } = spawnSync(process.execPath, [cliPath, "check", "--fix", "-"], {
    input,
    env: environment(),
  });
  expect({ status, stdout }).toEqual({ status: 1, stdout: input });
});

test("files wait for their downloads together", async () => {
  const waiting = [];
  // Nothing is answered until all three are asked for.
  const held = (_, response) => waiting.push(response) === 3 && waiting.map((each) => each.end('{"type": "array"}'));
  const { url } = await serve({ "/a": held, "/b": held, "/c": held });
  const names = ["a", "b", "c"];
  const { check } = services(Object.fromEntries(names.map((name) => [`${name}.json`, "{}"])), {
    schemas: names.map((name) => ({ files: [`${name}.json`], schema: `${url}/${name}` })),
  });
  const { report } = await check(["?.json"], { online: true });
  expect(places(report)).toEqual(names.map((name) => `${name}.json:1 schema/type`));
});

test("--schema is not checked against itself, nor the config against it", async () => {
  const { check } = services({ "a.json": "{}" });
  expect(statuses((await check(["--schema", "service.schema.json"])).report)).toEqual({ "a.json": "valid" });
});

test.each(["a b.json", "é名.JSON", "[x].json", "50%20#1?.json", "-a.json"])("the name %s", async (name) => {
  const { check } = services({ [name]: '{"port": true}' });
  const { report } = await check(["--schema", "service.schema.json", "--", name]);
  expect(places(report)).toEqual([`${name}:1 schema/type`]);
});

test("a file past --max-file-size fails alone, also when only its expansion is", async () => {
  const text = `{${" ".repeat(3000)}}`;
  const { check } = services({ "conf/a.json": text, "conf/b.json.gz": gzipSync(text), "conf/c.json": "{}" });
  const { status, report } = await check(["conf", "--max-file-size", "2KB"]);
  expect(status).toBe(2);
  expect(places(report)).toEqual(["conf/a.json:1 load/limit", "conf/b.json.gz:1 load/limit"]);
  expect((await check(["conf", "--max-file-size", "3KB"])).status).toBe(0);
});

test.skipIf(!process.getuid?.())("an unreadable file or folder is status 2", async () => {
  const { dir, check } = services({ "conf/a.json": "{}", "conf/closed/b.json": "{}" });
  for (const name of ["a.json", "closed"]) chmodSync(join(dir, "conf", name), 0);
  const { status, report } = await check(["conf"]);
  chmodSync(join(dir, "conf/closed"), 0o700);
  expect(status).toBe(2);
  expect(report.diagnostics.map(({ message }) => message)).toEqual([
    "cannot read conf/a.json: permission denied",
    "cannot read conf/closed: permission denied",
  ]);
});

function bash({ dir, environment }, script) {
  const words = ["-c", `schemafit() { "$0" "$CLI" "$@"; }; ${script}`, process.execPath];
  return spawnSync("bash", words, { cwd: dir, env: environment({ env: { CLI: cliPath } }), encoding: "utf8" });
}

test.skipIf(process.platform === "win32")("a pipe is read like a file", () => {
  const { stdout } = bash(services(), "schemafit check -f compact --schema service.schema.json <(echo 'port: x')");
  expect(stdout).toMatch(/^\/dev\/fd\/\d+:1:7: error: /);
});

test.skipIf(process.platform === "win32")("a closed output pipe changes neither the status nor standard error", () => {
  const scratch = services({ "conf/a.jsonl": '{"port":true}\n'.repeat(3000) });
  expect(bash(scratch, "set -o pipefail; schemafit check conf | head -1")).toMatchObject({ status: 1, stderr: "" });
});

test.skipIf(process.platform === "win32")("a write that runs out of room leaves the old file and nothing else", () => {
  const text = `{"name": "${"x".repeat(9000)}",}`;
  const scratch = services({ "conf/a.json": text });
  const { stdout } = bash(scratch, "ulimit -f 4; schemafit check --fix -f compact conf; echo status $?; ls -A conf");
  expect(stdout).toContain("cannot write conf/a.json");
  expect(stdout).toMatch(/status 2\na.json\n$/);
  expect(scratch.read("conf/a.json")).toBe(text);
});
