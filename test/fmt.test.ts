import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

const PRETTY = '{\n  "a": 1\n}\n';

test("prints, and leaves the file alone", async () => {
  const { run, read } = project({ "a.json": '{"a":1}' });
  expect(await run(["fmt", "a.json"])).toEqual({ status: 0, stdout: PRETTY, stderr: "" });
  expect(read("a.json")).toBe('{"a":1}');
});

test("reads standard input, as its content or its pretended name says", async () => {
  const { run } = project({ ".editorconfig": "[*.yml]\nindent_size = 4" });
  expect((await run(["fmt"], { input: '{"a":1}' })).stdout).toBe(PRETTY);
  expect((await run(["fmt", "-", "--stdin-filename", "x.yml"], { input: "a:\n- 1" })).stdout).toBe("a:\n    - 1\n");
});

test("--check lists what --write then changes, and skips what the config ignores", async () => {
  const files = {
    "a.json": '{"a":1}',
    "b.json": PRETTY,
    "raw/c.json": "[ ]",
    "schemafit.json": { ignore: ["raw/**"] },
  };
  const { run, read } = project(files);
  expect(await run(["fmt", "--check"])).toMatchObject({ status: 1, stdout: "a.json\n" });
  expect(await run(["fmt", "--diff"])).toMatchObject({ status: 1, stdout: expect.stringContaining('+  "a": 1\n') });
  expect(await run(["fmt", "--write"])).toMatchObject({ status: 0, stdout: "a.json\n" });
  expect([read("a.json"), read("raw/c.json")]).toEqual([PRETTY, "[ ]"]);
  expect(await run(["fmt", "--check"])).toMatchObject({ status: 0, stdout: "" });
});

test("a file with a syntax error is reported and not written, and the others are", async () => {
  const { run, read } = project({ "a.yaml": "a:   [1\nb: 2", "b.json": '{"a":1}' });
  const { status, stderr } = await run(["fmt", "--write"]);
  expect(status).toBe(1);
  expect(stderr).toContain('a.yaml:1:6: error: this "[" is never closed');
  expect([read("a.yaml"), read("b.json")]).toEqual(["a:   [1\nb: 2", PRETTY]);
});

test("--write keeps the encoding and the line ends", async () => {
  const { run, read } = project({ "a.toml": Buffer.from("\ufeffa='é'\r\nb=2", "utf16le") });
  await run(["fmt", "--write", "a.toml"]);
  expect(read("a.toml", "utf16le")).toBe("\ufeffa = 'é'\r\nb = 2\r\n");
});

test("the nearest .editorconfig wins, root stops the search, and flags win over both", async () => {
  const { run } = project({
    ".editorconfig": "[*]\nindent_style = tab\nend_of_line = crlf",
    "in/.editorconfig": "[*.json]\nindent_style = Space\nindent_size = 3 # odd",
    "apart/.editorconfig": "root = true\n[*]\ninsert_final_newline = false",
    ...Object.fromEntries(["a.json", "in/a.json", "apart/a.json"].map((name) => [name, "[1]"])),
  });
  const printed = async (...args) => (await run(["fmt", ...args])).stdout;
  expect(await printed("a.json")).toBe("[\r\n\t1\r\n]\r\n");
  expect(await printed("in/a.json")).toBe("[\r\n   1\r\n]\r\n");
  expect(await printed("apart/a.json")).toBe("[\n  1\n]");
  expect(await printed("a.json", "--indent", "1")).toBe("[\r\n 1\r\n]\r\n");
});

test("--to makes one stream of several files, and says what it leaves out", async () => {
  const { run } = project({ "a.jsonc": '{"a":"no"} // why', "b.toml": "b = 1" });
  expect(await run(["fmt", "--to", "yaml", "."])).toEqual({
    status: 0,
    stdout: 'a: "no"\n---\nb: 1\n',
    stderr: "schemafit: a.jsonc: converting leaves out 1 comment\n",
  });
});

test("--to with --write makes a file beside the input, never over another", async () => {
  const { run, read, write } = project({ "a.yml": "a: 1" });
  expect(await run(["fmt", "--to", "json", "--write", "a.yml"])).toMatchObject({ status: 0, stdout: "a.json\n" });
  write("a.yml", "a: 2");
  const again = await run(["fmt", "--to", "json", "--write", "a.yml"]);
  expect(again).toMatchObject({ status: 2, stderr: expect.stringContaining("a.json already exists") });
  expect(read("a.json")).toBe(PRETTY);
});

test("what the target cannot hold is an error with its place", async () => {
  const { run } = project({ "a.json": '{\n"a": null}' });
  const stderr = expect.stringContaining("a.json:2:6: error: TOML cannot hold null");
  expect(await run(["fmt", "--to", "toml", "a.json"])).toEqual({ status: 2, stdout: "", stderr });
});

test("colours keys, values and comments", async () => {
  const { stdout } = await project({ "a.yaml": "a: x # c" }).run(["fmt", "a.yaml"], { env: { FORCE_COLOR: "1" } });
  expect(stdout).toBe("\x1b[36ma\x1b[0m: \x1b[32mx\x1b[0m \x1b[2m# c\x1b[0m\n");
});

test.each([[["--indent", "wide"]], [["--check", "--write"]], [["missing.json"]]])("%j is status 2", async (args) => {
  expect((await project().run(["fmt", ...args])).status).toBe(2);
});

test("Markdown is passed over in a search, and refused when it is named", async () => {
  const text = "---\ntitle:   A\n---\n# Body\n";
  const { run, read } = project({ "post.md": text, "schemafit.json": { schemas: [{ files: ["*.md"], schema: "s" }] } });
  expect((await run(["fmt", "--write", "."])).stdout).not.toContain("post.md");
  expect(await run(["fmt", "--write", "post.md"])).toMatchObject({ status: 2, stdout: "" });
  expect(read("post.md")).toBe(text);
});
