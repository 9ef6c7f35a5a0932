import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { project } from "../../../../test/support/cli.ts";
import { newDraftIn } from "./drafts.ts";
import { readTextFile } from "./read.ts";
import { rewriteFile, writeAtomically } from "./write.ts";

test("a rewrite keeps the encoding, the mode and the link", () => {
  const { dir } = project({ "real.json": Buffer.from("\uFEFF[1]", "utf16le") });
  const link = join(dir, "link.json");
  symlinkSync("real.json", link);
  chmodSync(link, 0o640);
  rewriteFile(link, readTextFile(link), '["é"]');
  expect(readFileSync(join(dir, "real.json"), "utf16le")).toBe('\uFEFF["é"]');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(link).mode & 0o777).toBe(0o640);
});

test("a compressed file stays compressed", () => {
  const path = join(project({ "a.json.gz": gzipSync("[1]") }).dir, "a.json.gz");
  rewriteFile(path, readTextFile(path), "[2]");
  expect(gunzipSync(readFileSync(path)).toString()).toBe("[2]");
});

test("a file that changed since it was read is left alone", () => {
  const { dir, write, read } = project({ "a.json": "[1]" });
  const original = readTextFile(join(dir, "a.json"));
  write("a.json", "[2]");
  expect(() => rewriteFile(join(dir, "a.json"), original, "[3]", "a.json")).toThrow(
    "cannot write a.json: it has changed since it was read",
  );
  expect(read("a.json")).toBe("[2]");
  expect(readdirSync(dir)).toEqual(["a.json"]);
});

test("a file with bytes that are no text is never rewritten", () => {
  const path = join(project({ "a.json": Buffer.from('["caf\xe9"]', "latin1") }).dir, "a.json");
  expect(() => rewriteFile(path, readTextFile(path), "[]")).toThrow("would be lost");
});

test("a new file is made where a dangling link leads, with its folders", () => {
  const { dir, read } = project();
  symlinkSync("reports/today.xml", join(dir, "latest.xml"));
  writeAtomically(join(dir, "latest.xml"), "<a/>");
  expect(read("reports/today.xml")).toBe("<a/>");
});

test("a write clears the drafts of killed runs, and spares those of running ones", () => {
  const running = basename(newDraftIn(project().dir));
  const killed = running.replace(`-${process.pid}-`, `-${spawnSync(process.execPath, ["--version"]).pid}-`);
  const [elsewhere, old] = [".schemafit-otherhost-7-a.tmp", ".schemafit-otherhost-7-b.tmp"];
  const { dir } = project(Object.fromEntries([running, killed, elsewhere, old, "mine.tmp"].map((name) => [name, ""])));
  for (const name of [old, "mine.tmp"]) utimesSync(join(dir, name), 0, 0);
  writeAtomically(join(dir, "a.json"), "[]");
  expect(readdirSync(dir).sort()).toEqual([running, elsewhere, "a.json", "mine.tmp"].sort());
});
