import { expect, test } from "vitest";
import { sectionMatcher } from "./editorconfig-glob.ts";

test.each([
  ["*", ["a.json", "x/.b"], []],
  ["*.{json,y{a,}ml}", ["a.json", "x/y/a.yml", "a.yaml"], ["a.jsonc"]],
  ["/a.json", ["a.json"], ["x/a.json"]],
  ["lib/**.json", ["lib/a.json", "lib/x/a.json"], ["x/lib/a.json"]],
  ["a/**/b?.json", ["a/b1.json", "a/x/y/b2.json"], ["a/b.json"]],
  ["[!a-c].toml", ["d.toml"], ["b.toml"]],
  ["v{2..12}.json", ["v2.json", "v12.json"], ["v1.json", "v13.json"]],
  ["{one}(\\*).json", ["{one}(*).json"], ["one(x).json"]],
  ["{a,b", [], ["a"]],
])("the section [%s]", (name, matching, others) => {
  expect([...matching, ...others].filter(sectionMatcher(name))).toEqual(matching);
});
