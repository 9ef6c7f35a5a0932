import { describe, expect, test } from "vitest";
import { check, checkFile } from "../../../test/check.ts";
import { PIPELINE, slip } from "../../../test/slips.ts";

/** Each row: the name, the text with the reported range marked, the text that was meant, and a part of the message. */
function slips(file, rows) {
  test.for(rows)("%s", async ([, marked, meant, words]) => {
    expect(await slip(file, marked, meant)).toContain(words);
    expect(await slip(file, marked.replaceAll("\n", "\r\n"), meant.replaceAll("\n", "\r\n"))).toContain(words);
  });
}

describe("YAML that still parses", () =>
  slips("a.yaml", [
    [
      "a key too far out",
      "server:\n  host: a\n«port»: 80\n",
      "server:\n  host: a\n  port: 80\n",
      '"port" is indented too little: it belongs under "server" | indent it by 2 more spaces',
    ],
    [
      "a key too far in",
      "server:\n  host: a\n  «name»: b\n",
      "server:\n  host: a\nname: b\n",
      "it belongs at the top level",
    ],
    [
      "a block too far out, with its comment",
      "server:\n  host: a\n«tls»:\n  # secure\n  cert: c\n",
      "server:\n  host: a\n  tls:\n    # secure\n    cert: c\n",
      'belongs under "server"',
    ],
    [
      "a block too far in",
      "server:\n  host: a\n  «tags»:\n    - x\n",
      "server:\n  host: a\ntags:\n  - x\n",
      "indented too far",
    ],
    [
      "a required key beside its parent",
      "tools:\n  node:\n    source: a\n  «version»: v1\n",
      "tools:\n  node:\n    source: a\n    version: v1\n",
      'belongs under "node"',
    ],
    [
      "a key far from its place",
      "«port»: 80\nname: a\nserver:\n  host: a\n",
      "name: a\nserver:\n  host: a\n  port: 80\n",
      '"port" belongs under "server"',
    ],
    [
      "no dash before the second item",
      "steps:\n  - title: a\n    run: b\n    «title»: c\n    run: d\n",
      "steps:\n  - title: a\n    run: b\n  - title: c\n    run: d\n",
      "a dash is missing",
    ],
    [
      "no dash before the only item",
      "steps:\n    «title»: a\n    run: b\n",
      "steps:\n  - title: a\n    run: b\n",
      "a dash is missing",
    ],
    [
      "a block too far out, which takes in the key after it",
      "server:\n  host: a\n«tls»:\n  cert: c\n  port: 80\n",
      "server:\n  host: a\n  tls:\n    cert: c\n  port: 80\n",
      'belongs under "server"',
    ],
    [
      "the first line as deep as its members",
      "  «server»:\n  host: a\n  port: 80\n",
      "server:\n  host: a\n  port: 80\n",
      '"server" is indented too far',
    ],
    [
      "a key inside the text above it",
      "steps:\n  - title: >\n      long\n      «run»: a\n",
      "steps:\n  - title: >\n      long\n    run: a\n",
      '"run" is indented too far',
    ],
    ["a dash before a key", "server:\n  «-» host: a\n", "server:\n  host: a\n", "a dash makes it a list"],
    ["no space after a colon", "server:\n  host«:»a\n", "server:\n  host: a\n", "a space is missing after the colon"],
    ["no space after a dash", "tags:\n  «-»v1\n", "tags:\n  - v1\n", "a space is missing after the dash"],
    ["no colon", "server:\n  «host» a\n", "server:\n  host: a\n", 'a colon is missing after "host"'],
    ["= for a colon", "server:\n  «port» = 80\n", "server:\n  port: 80\n", 'not by "="'],
    ["text with a colon", "tags:\n  - «echo state: ready»\n", 'tags:\n  - "echo state: ready"\n', "needs quotes"],
    ["an item folded into the one above", "tags:\n  - north\n    «-» south\n", "tags:\n  - north\n  - south\n", "item"],
  ]));

describe("YAML that does not parse", () =>
  slips("a.yaml", [
    [
      "the first line out of line",
      " «name:» a\ntags: []\nsteps: []\n",
      "name: a\ntags: []\nsteps: []\n",
      "remove the indentation",
    ],
    [
      "the first key of a block out of line",
      "server:\n   «host:» a\n  port: 80\n",
      "server:\n  host: a\n  port: 80\n",
      "does not line up with the lines below",
    ],
    [
      "the first dash out of line",
      "tags:\n   «-» a\n  - b\n  - c\n",
      "tags:\n  - a\n  - b\n  - c\n",
      "does not line up with the lines below",
    ],
    [
      "a key between two levels goes in",
      "server:\n  tls:\n    cert: c\n   «verify:» true\n",
      "server:\n  tls:\n    cert: c\n    verify: true\n",
      "indent",
    ],
    [
      "a key between two levels goes out",
      "server:\n  tls:\n    cert: c\n   «port»: 80\n",
      "server:\n  tls:\n    cert: c\n  port: 80\n",
      "indent",
    ],
    [
      "a tab for the inner level",
      "server:\n  tls:\n    cert: c\n«\t»verify: true\n",
      "server:\n  tls:\n    cert: c\n    verify: true\n",
      "tab",
    ],
    [
      "a tab for the outer level",
      "server:\n  tls:\n    cert: c\n«\t»port: 80\n",
      "server:\n  tls:\n    cert: c\n  port: 80\n",
      "tab",
    ],
    [
      "text under | that is not indented",
      "steps:\n  - run: |\n    «make» all\n    make test\n",
      "steps:\n  - run: |\n      make all\n      make test\n",
      "must be indented further than its key",
    ],
    [
      "no dash before the first item",
      "steps:\n    «run»: a\n  - run: b\n",
      "steps:\n  - run: a\n  - run: b\n",
      "a dash is missing",
    ],
    [
      "a block as deep as its item's dash",
      "steps:\n  - run: a\n  «env»:\n    A: b\n  - run: c\n",
      "steps:\n  - run: a\n    env:\n      A: b\n  - run: c\n",
      "belongs in steps[0]",
    ],
    ["a bracket left open", "tags: «[»a, b\nsteps: []\n", "tags: [a, b]\nsteps: []\n", "never closed"],
  ]));

describe("JSON", () =>
  slips("a.json", [
    [
      "a brace too early",
      '{ "server": { "host": "a" }, «"port"»: 80 }',
      '{ "server": { "host": "a", "port": 80 } }',
      'move the "}" of "server" after it',
    ],
    [
      "a brace too late",
      '{\n  "server": {\n    "host": "a",\n    «"name"»: "b"\n  }\n}\n',
      '{\n  "server": {\n    "host": "a"\n  },\n  "name": "b"\n}\n',
      'move the "}" of "server" before it',
    ],
    [
      "a key after the brace of its item",
      '{"steps": [\n  {"run": "a"}, «"title"»: "b"\n]}',
      '{"steps": [\n  {"run": "a", "title": "b"}\n]}',
      'after the "}" of its object',
    ],
  ]));

describe("TOML", () =>
  slips("a.toml", [
    [
      "a key under the wrong header",
      '[server]\nhost = "a"\n\n[server.tls]\ncert = "c"\n«port» = 80\n',
      '[server]\nhost = "a"\nport = 80\n\n[server.tls]\ncert = "c"\n',
      '"port" belongs under [server], not under [server.tls]',
    ],
    [
      "a top-level key under a header",
      'tags = []\n\n[server]\nhost = "a"\n«name» = "b"\n',
      'tags = []\nname = "b"\n\n[server]\nhost = "a"\n',
      "belongs at the top level",
    ],
    ["single brackets for a list", '[«steps»]\nrun = "a"\n', '[[steps]]\nrun = "a"\n', "write [[steps]]"],
    [
      "single brackets on one header of a list",
      '[[steps]]\nrun = "a"\n[«steps»]\nrun = "b"\n',
      '[[steps]]\nrun = "a"\n[[steps]]\nrun = "b"\n',
      "write [[steps]]",
    ],
    ["double brackets for a table", '[[«server»]]\nhost = "a"\n', '[server]\nhost = "a"\n', "write [server]"],
    [
      "a header twice",
      '[server]\nhost = "a"\n[«server»]\nport = 80\n',
      '[server]\nhost = "a"\nport = 80\n',
      "defined twice",
    ],
    [
      "no header before a list's next table",
      '[[steps]]\nrun = "a"\n\n«run» = "b"\n',
      '[[steps]]\nrun = "a"\n\n[[steps]]\nrun = "b"\n',
      "a header is missing",
    ],
  ]));

test.for([
  ["a.yaml", "name: a\n"],
  ["a.json", '{ "name": "a" }\n'],
  ["a.toml", 'name = "a"\n'],
])("a Markdown fence around %s is one mistake", async ([file, text]) => {
  const fence = `\`\`\`${file.slice(2)}`;
  expect(await slip(file, `«${fence}»\n${text}\`\`\`\n`, text)).toContain("Markdown");
});

test.for([
  ["a.yaml", "name: «1»\n"],
  ["a.json", '{ "name": «1» }\n'],
  ["a.toml", "name = «1»\n"],
])("sentences around a fence in %s are one mistake, and what is inside is judged", async ([file, text]) => {
  const marked = `Try this:\n\n«\`\`\`${file.slice(2)}»\n${text}\`\`\`\n\nIt should work now.\n`;
  expect(await check(PIPELINE, file, marked)).toMatch(/with text around it.*\nname must be a string/);
});

test("a fence inside a value is left alone", () =>
  check(PIPELINE, "a.toml", 'name = """\nUse\n```sh\nmake\n```\n"""\n'));

test("of two braces that close one object, the early one is blamed", () =>
  slip(
    "a.json",
    '{\n  "server": {\n    "host": "a"\n  «}»,\n    "port": 80\n  },\n  "name": "b"\n}\n',
    '{\n  "server": {\n    "host": "a",\n    "port": 80\n  },\n  "name": "b"\n}\n',
  ));

test("keys under a dash that stands alone go two spaces in", () =>
  slip("a.yaml", "steps:\n  -\n  «run»: a\n", "steps:\n  -\n    run: a\n"));

describe("where the schema is open", () => {
  const schema = { properties: { server: { properties: { host: {}, port: { type: "integer" } } } } };

  test("a key that is declared one level away is a warning", async () => {
    await slip("a.yaml", "server:\n  host: a\n«port»: 80\n", "server:\n  host: a\n  port: 80\n", schema);
    const { status, diagnostics } = await checkFile("a.yaml", "server:\n  host: a\nport: 80\n", { schema });
    expect([status, diagnostics[0].rule, diagnostics[0].severity]).toEqual(["valid", "data/misplaced-key", "warning"]);
  });

  test.for(["server:\n  host: a\nport: any\n", "server:\n  port: 1\nport: 80\n", "server:\n  host: a\nsize: 80\n"])(
    "one that would not fit there is left alone: %j",
    (text) => check(schema, "a.yaml", text),
  );
});

describe("what is no slip", () => {
  test("a stray key is not hidden in a map that takes anything", async () => {
    const text = "steps:\n  - run: a\n    env:\n      A: b\n    «colour»: red\n";
    expect(await check(PIPELINE, "a.yaml", text)).toContain("is not a known key");
  });

  test("a key that is simply there twice stays a duplicate", async () => {
    expect(await check(PIPELINE, "a.yaml", "server:\n  host: a\n  «host»: b\n")).not.toMatch(/dash|indent/);
  });

  test("a suppressed error stays suppressed", () =>
    check(PIPELINE, "a.yaml", "server:\n  host: a\nport: 80 # schemafit-ignore schema/additionalProperties\n"));
});

test("a repeated header is merged where the schema takes one table as well as a list", async () => {
  const schema = { properties: { job: { type: ["object", "array"] } } };
  await slip("a.toml", "[job]\na = 1\n[«job»]\nb = 2\n", "[job]\na = 1\nb = 2\n", schema);
  await slip("a.toml", "[«job»]\na = 1\n[job]\na = 2\n", "[[job]]\na = 1\n[[job]]\na = 2\n", schema);
});

test("two slips in one file are two errors", async () => {
  const marked = "server:\n  host: a\n«port»: 80\ntags:\n  «-»v1\n";
  await slip("a.yaml", marked, "server:\n  host: a\n  port: 80\ntags:\n  - v1\n");
});
