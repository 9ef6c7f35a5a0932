// The recipes of docs/hooks-and-ci.md, and the files that they rely on.
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "./support/cli.ts";
import { read, recipes } from "./support/hook-recipes.ts";

test("the recipes use only inputs that the action has", () => {
  const steps = recipes.flatMap(({ text }) => parse(text).jobs?.schemafit.steps ?? []);
  const used = steps.filter(({ uses }) => uses.startsWith("OWNER/")).flatMap((step) => Object.keys(step.with ?? {}));
  expect(used).not.toEqual([]);
  expect(Object.keys(parse(read("action.yml")).inputs)).toEqual(expect.arrayContaining(used));
});

test("GitLab's job writes the report that it uploads", async () => {
  const { script, artifacts } = parse(recipes.find(({ name }) => name === ".gitlab-ci.yml").text).schemafit;
  const app = project({ "a.json": '{ "a": 1, }' });
  expect((await app.run(script.at(-1).split("schemafit ")[1].split(" "))).status).toBe(1);
  expect(JSON.parse(app.read(artifacts.reports.codequality))).toMatchObject([{ check_name: "syntax/trailing-comma" }]);
});
