import { describe, expect, test } from "vitest";
import { unmark } from "../../../syntax/test/markers.ts";
import { check, fixed, memoryHost } from "../../test/check.ts";
import { createChecker } from "./checker.ts";

test.for([
  ["a.yaml", "when: «!failure()»\n", 'when: "!failure()"\n'],
  ["a.yaml", "paths:\n  - «!vendor/**»\n", 'paths:\n  - "!vendor/**"\n'],
  ["a.yaml", "when: «!done()» && ready\n", 'when: "!done() && ready"\n'],
  ["a.yaml", "zones:\n  - up\n     «-» down\n", "zones:\n  - up\n  - down\n"],
  ["a.toml", 'cache = "D:«\\b»in\\temp"\n', "cache = 'D:\\bin\\temp'\n"],
  ["pyproject.toml", "a = { b = 1«,» }\n", "a = { b = 1 }\n"],
  ["pyproject.toml", 'a = "«\\e»[0m"\n', 'a = "\\u001B[0m"\n'],
  ["pyproject.toml", "a = «07:30»\n", "a = 07:30:00\n"],
])("text that is lost, changed or refused in %s is a warning: %j", async ([file, marked, meant]) => {
  await check(undefined, file, marked);
  expect(await fixed(undefined, file, unmark(marked).text)).toBe(meant);
  await check(undefined, file, meant);
});

test.for([
  ["a.yaml", "name: !Ref Queue\nrules: !reference [.base, rules]\nkey: !vault |\n  abc\n"],
  ["a.yaml", "- !org.example.Marker\n- !include parts/a.yml\n"],
  ["a.yaml", "notes:\n  - |\n    first\n    - second\n"],
  ["a.toml", 'table = "name\\tsize\\n"\n'],
  ["Cargo.toml", "a = { b = 1, }\n"],
])("what is meant in %s is left alone: %j", ([file, text]) => check(undefined, file, text));

describe("the encoding of a file that Python reads", () => {
  async function messages(file, encoding) {
    const source = { uri: `file:///project/${file}`, file, text: "a = 1\n", encoding };
    return (await createChecker(memoryHost({})).check(source)).diagnostics.map(({ message }) => message).join();
  }

  test("must be UTF-8 without a byte-order mark", async () => {
    expect(await messages("pyproject.toml", { name: "utf-8", byteOrderMark: true })).toContain("byte-order mark");
    expect(await messages("pyproject.toml", { name: "utf-16le", byteOrderMark: true })).toContain("is UTF-16");
    expect(await messages("pyproject.toml", { name: "utf-8", byteOrderMark: false })).toBe("");
    expect(await messages("app.toml", { name: "utf-8", byteOrderMark: true })).toBe("");
  });
});
