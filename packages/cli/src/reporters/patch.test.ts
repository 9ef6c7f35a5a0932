import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { project } from "../../../../test/support/cli.ts";
import { patchOf } from "./patch.ts";

const many = (word) => Array.from({ length: 3000 }, (_, at) => `${at % 3 ? word : "same"} ${at}`).join("\n");

test.each([
  ["a b.json", "1\r\n2\r\n3", "1\r\n2\r\n4"],
  ['é "q"\n.json', "", "1\n"],
  ["many.json", many("old"), `${many("new")}\nmore\n`],
])("Git applies the patch of %j", (name, before, after) => {
  const { dir, read } = project({ [name]: before });
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: dir, input: patchOf(name, before, after) });
  expect(read(name)).toBe(after);
});
