import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { services } from "./fixture.ts";

const names = ({ report }) => report.files.map(({ file }) => file);

test("shards hold each file once, and a new file moves no other", async () => {
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`conf/${at}.json`, "{}"]));
  const { check, write } = services(files);
  const shards = () => Promise.all([1, 2, 3].map(async (part) => names(await check(["conf", "--shard", `${part}/3`]))));
  const before = await shards();
  expect(before.flat().sort()).toEqual(Object.keys(files).sort());
  for (const shard of before) expect(shard.length).toBeGreaterThan(4);
  write("conf/00.json", "{}");
  expect((await shards()).map((shard) => shard.filter((name) => name !== "conf/00.json"))).toEqual(before);
});

const LAYERED = {
  "service.schema.json": { properties: { port: { $ref: "parts/port.json" } } },
  "parts/port.json": { type: "integer" },
  "conf/a.yaml": "port: 1\n",
  "own/b.yaml": "# yaml-language-server: $schema=../parts/other.json\nport: 1\n",
  "parts/other.json": {},
  "own/é c.json": "{}",
};

function committed() {
  const scratch = services(LAYERED);
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((each) => [
    "-c",
    each,
  ]);
  const git = (...words) => execFileSync("git", [...settings, ...words], { cwd: scratch.dir, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("commit", "-m", "Start");
  git("branch", "base");
  return { ...scratch, git, changed: () => scratch.check(["conf", "own", "--changed-since", "base"]) };
}

test("--changed-since takes committed, edited and new files, but not what changed only on the other branch", async () => {
  const { git, write, changed } = committed();
  git("checkout", "base");
  write("conf/a.yaml", "port: 2\n");
  git("commit", "-am", "Elsewhere");
  git("checkout", "-");
  expect(await changed()).toMatchObject({ status: 0, report: { files: [] } });
  write("own/é c.json", "[]");
  git("commit", "-am", "Here");
  write("own/b.yaml", "port: 3\n");
  write("conf/new.json", "{}");
  expect(names(await changed())).toEqual(["conf/new.json", "own/b.yaml", "own/é c.json"]);
});

test("--changed-since follows schemas, what they refer to, and the config", async () => {
  const { dir, write, read, changed } = committed();
  write("parts/port.json", { type: "string" });
  expect(await changed()).toMatchObject({ status: 1, report: { files: [{ file: "conf/a.yaml" }] } });
  rmSync(join(dir, "parts/other.json"));
  expect(names(await changed())).toEqual(["conf/a.yaml", "own/b.yaml"]);
  write("schemafit.json", `// edited\n${read("schemafit.json")}`);
  expect(names(await changed())).toHaveLength(3);
});

test("--changed-since keeps a file that Git knows nothing about", async () => {
  const { write, check } = committed();
  write(".gitignore", "built.json");
  write("built.json", "{");
  expect((await check(["built.json", "--changed-since", "base"])).status).toBe(1);
});

test("an unknown ref is status 2, not a pass", async () => {
  const { status, stderr } = await committed().check(["--changed-since", "origin/gone"]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('no commit "origin/gone"') });
});

test("--watch follows files, new folders, schemas and a config that breaks and heals", async () => {
  const { start, write, read } = services(LAYERED);
  const child = start(["check", "conf", "--watch"]);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  async function sees(text) {
    await vi.waitFor(() => expect(output.split(text)[1]).toContain("watching"), { timeout: 30_000 });
    output = "";
  }
  await sees("No problems in 1 file");
  write("conf/new/b.yaml", "port: x\n");
  await sees("conf/new/b.yaml:1:7");
  write("parts/port.json", {});
  await sees("No problems in 2 files");
  const config = read("schemafit.json");
  write("schemafit.json", "{");
  await sees("schemafit.json:1:");
  write("schemafit.json", config);
  await sees("No problems in 2 files");
});
