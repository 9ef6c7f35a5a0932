import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../../../test/support/cli.ts";
import { findFiles } from "./discover.ts";

const tree = (names, others = {}) =>
  project({ ...Object.fromEntries(names.map((name) => [name, "{}"])), ...others }).dir;

async function find(cwd, patterns = ["."], options = {}) {
  const found = await findFiles(patterns, { cwd, ...options });
  return found.map(({ file, failure }) => (failure ? `! ${failure.message}` : file));
}

test("a folder gives the files of known kinds, sorted, without node_modules and .git", async () => {
  const dir = tree([
    "b.YML",
    "a/x.toml",
    "a.json",
    "notes.txt",
    ".github/ci.yml",
    "node_modules/p/a.json",
    ".git/a.json",
  ]);
  expect(await find(dir)).toEqual([".github/ci.yml", "a.json", "a/x.toml", "b.YML"]);
});

test("ignore files agree with Git: nested, in parents, negated, and info/exclude", async () => {
  const names = [
    "a",
    "a.gen",
    "out/a",
    "sub/a.gen",
    "sub/b.gen",
    "sub/out/a",
    "sub/out/c.gen",
    "sub/own",
    "own",
    "mine",
  ];
  const dir = tree(names.map((name) => `${name}.json`).concat("sub/mine.json", "sub/d[1]/a.json", "d[1]/a.json"), {
    ".gitignore": "\uFEFF*.gen.json\r\nout/\r\nd\\[1\\]/\r\n",
    "sub/.gitignore": "!a.gen.json\n!out/\n/own.json\n!d*/\n",
  });
  const git = (...words) => execFileSync("git", ["-c", "core.excludesFile=", ...words], { cwd: dir, encoding: "utf8" });
  git("init", "--quiet");
  mkdirSync(join(dir, ".git/info"), { recursive: true });
  writeFileSync(join(dir, ".git/info/exclude"), "mine.json");
  const kept = git("ls-files", "--others", "--exclude-standard", "*.json").trim().split("\n");
  expect(kept).toEqual(["a.json", "own.json", "sub/a.gen.json", "sub/d[1]/a.json", "sub/out/a.json"]);
  expect(await find(dir)).toEqual(kept);
  expect(await find(join(dir, "sub"))).toEqual(["a.gen.json", "d[1]/a.json", "out/a.json"]);
});

test("what is named is taken, whatever its name and whatever Git says", async () => {
  const dir = tree(["out/a.json", "out/a.gen.json", "rc"], { ".gitignore": "out/\n*.gen.json\nrc\n" });
  expect(await find(dir, ["out", "rc"])).toEqual(["out/a.json", "rc"]);
});

test("a repository inside another has its own ignore files", async () => {
  const dir = tree(["a.yaml", "b.json", "inner/a.yaml"], { ".gitignore": "*.yaml", "inner/.git/HEAD": "" });
  expect(await find(dir)).toEqual(["b.json", "inner/a.yaml"]);
});

test("the config's ignores hold for named files too, and are no failure", async () => {
  const dir = tree(["old/a.json", "app.conf", "other.conf"]);
  const options = {
    isIgnored: (path) => path.includes(join(dir, "old")),
    isListed: (path) => path.endsWith("app.conf"),
  };
  expect(await find(dir, ["old/a.json", "old", "old/*.json"], options)).toEqual([]);
  expect(await find(dir, ["."], options)).toEqual(["app.conf"]);
});

test.each([
  ["*.json", ["a.json"]],
  ["./**/*.json", ["[id]/a.json", "a.json", "i/a.json", "p/x/conf/.b.json"]],
  ["[id]/*.json", ["[id]/a.json"]],
  ["p/*/conf", ["p/x/conf/.b.json"]],
  ["p/**", ["p/x/conf/.b.json"]],
  ["**/*.txt", ["p/x/conf/c.txt"]],
  ["{i,p/x/conf}/*.json", ["i/a.json", "p/x/conf/.b.json"]],
  ["*.toml", ["! no file matches *.toml"]],
  ["gone/*.json", ["! no file matches gone/*.json"]],
  ["gone.json", ["! cannot read gone.json: no such file or folder"]],
  ["docs", ["! found no JSON, YAML or TOML file to read in docs"]],
])("the pattern %s", async (pattern, expected) => {
  const dir = tree(["a.json", "[id]/a.json", "i/a.json", "p/x/conf/.b.json", "p/x/conf/c.txt", "docs/a.md"]);
  expect(await find(dir, [pattern])).toEqual(expected);
});

test("a path that exists is no glob", async () => {
  expect(await find(tree(["[ab].json", "a.json"]), ["[ab].json"])).toEqual(["[ab].json"]);
});

test("links are followed, but no file comes twice and no loop is entered", async () => {
  const dir = tree(["app/z/a.json", "elsewhere/b.json", "beside.json"]);
  const links = {
    "a-copy": "z",
    "copy.json": "z/a.json",
    "z/up": "..",
    above: "..",
    out: "../elsewhere",
    "loop.json": "loop.json",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(dir, "app", name));
  expect(await find(dir, ["app", "app/z/a.json", "app/z/*.json"])).toEqual(["app/out/b.json", "app/z/a.json"]);
  expect(await find(dir, ["app/loop.json"])).toEqual(["! cannot read app/loop.json: its symbolic links form a loop"]);
});

test("a link out of the project, or into .git, is followed only when it is named", async () => {
  const dir = tree(["repo/.git/config", "repo/app/a.json", "repo/common/b.json", "home/keys.json"]);
  const links = {
    "b.json": "../common/b.json",
    "git.toml": "../.git/config",
    home: "../../home",
    "keys.json": "../../home/keys.json",
    "notes.txt": "../../home/keys.json",
  };
  const app = join(dir, "repo/app");
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(app, name));
  const strays = [];
  expect(await find(app, ["."], { onStrayLink: (file) => strays.push(file) })).toEqual(["a.json", "b.json"]);
  expect(strays.sort()).toEqual(["git.toml", "home", "keys.json"]);
  expect(await find(app, ["*.json"])).toEqual(["a.json", "b.json"]);
  expect(await find(app, ["keys.json"])).toEqual(["keys.json"]);
  expect(await find(app, ["home"])).toEqual(["home/keys.json"]);
});
