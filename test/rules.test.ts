import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { KEYWORDS } from "../packages/core/src/evaluate/keywords.ts";
import { exampleOf, fileOf, needsCommandLine } from "../packages/core/src/model/rule-doc.ts";
import { RULE_IDS } from "../packages/core/src/model/rule-ids.ts";
import { RULES } from "../packages/core/src/rules/catalogue.ts";
import { unmark } from "../packages/syntax/test/markers.ts";
import { project, repository } from "./support/cli.ts";

function sourceTexts() {
  return readdirSync(join(repository, "packages")).flatMap((name) => {
    const folder = join(repository, "packages", name, "src");
    return (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
      .filter((file) => /(?<!\.test)\.ts$/.test(file) && !(name === "core" && file.startsWith("rules")))
      .map((file) => readFileSync(join(folder, file), "utf8"));
  });
}

test("the light list of ids is that of the catalogue", () => {
  expect(RULES.map(({ id }) => id)).toEqual(RULE_IDS.toSorted());
});

test("every id in the source is in the catalogue, and the other way round", () => {
  const source = sourceTexts().join("\n");
  const written = [...source.matchAll(/"((?:syntax|schema|load|data|lint)\/[\w.-]+)"/g)].map(([, id]) => id);
  const ofSyntax = [...source.matchAll(/syntaxError\(\s*"([\w-]+)"/g)].map(([, name]) => `syntax/${name}`);
  // These only pass on the failures of their subschemas.
  const neverBlamed = /^(?:\$|allOf|if|dependentSchemas)/;
  const ofKeywords = [...KEYWORDS.map(({ name }) => name), "false"].filter((name) => !neverBlamed.test(name));
  const emitted = new Set([...written, ...ofSyntax, ...ofKeywords.map((name) => `schema/${name}`)]);
  expect([...emitted].sort()).toEqual(RULE_IDS.toSorted());
});

const commandLineExamples = RULES.flatMap((rule) =>
  Object.entries(rule.examples).flatMap(([kind, examples]) =>
    examples.map(exampleOf).flatMap((example) => (needsCommandLine(rule, example) ? { rule, kind, example } : [])),
  ),
);

test.for(commandLineExamples)("the $kind example of $rule.id", async ({ rule, kind, example }) => {
  const { schema, beside, args = [], encoding } = example;
  const file = fileOf(rule, example);
  const content = Buffer.from(unmark(example.text).text, encoding);
  const { check, run } = project({ [file]: content, ...(schema && { "schema.json": schema }), ...beside });
  const all = [file, ...(schema ? ["--schema", "schema.json"] : []), ...args];
  const { status, report, stderr } = await (example.command ? run([example.command, ...all]) : check(all));
  const isJobFailure = rule.id.startsWith("load/") && rule.id !== "load/no-schema";
  expect(status, stderr).toBe(kind === "good" ? 0 : isJobFailure ? 2 : 1);
  // Without a usable config or a place to write to, there is no report.
  if (kind === "bad" && !report) expect(stderr).toMatch(/schemafit\.|catalog|cannot write|cannot hold/);
  else if (kind === "bad") expect(report.diagnostics.map((each) => each.rule)).toEqual([rule.id]);
});

test("explain lists the rules, or those of a group", async () => {
  const { run } = project();
  const all = await run(["explain"]);
  for (const id of RULE_IDS) expect(all.stdout).toContain(`${id} `);
  const { stdout } = await run(["explain", "data/*"]);
  expect(stdout).toMatch(/data\/key-case +warning +Two keys/);
  expect(stdout).not.toContain("lint/");
});

test("explain shows a rule with its examples", async () => {
  const { status, stdout } = await project().run(["explain", "lint/duplicate-enum-value"]);
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "lint/duplicate-enum-value

    An \`enum\` lists the same value twice.

    The repeat allows nothing new, and often stands where another value was meant.

    Default level: warning. Change it with \`--rule lint/duplicate-enum-value=off\` or \`rules\` in the
    config. It runs on files whose \`$schema\` is a meta-schema, and with \`--as-schema\`.

    Reported

      schema.json:
        { "enum": ["dev", "prod", "dev"] }
                                  ^^^^^

      after the fix:
        { "enum": ["dev", "prod"] }

    Not reported

      schema.json:
        { "enum": [1, "1"] }
    "
  `);
});

test("explain suggests the rule that was meant", async () => {
  const { run } = project();
  for (const written of ["data/type-drfit", "lint/type-drift", "typedrift"]) {
    const { status, stderr } = await run(["explain", written]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("did you mean data/type-drift?")]);
  }
});

test("the rules' pages are up to date", () => {
  const output = execFileSync(process.execPath, [join(repository, "scripts/rule-pages.mjs"), "--check"]);
  expect(String(output)).toContain("up to date");
});
