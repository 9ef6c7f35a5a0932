import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, sourcemetaProgram } from "../commands/support.mjs";
import { DRAFTS, remotesOf } from "./suite.mjs";

/** By exit status. */
const VERDICTS = { 0: true, 2: false };

export function judgeWithSourcemeta({ suite, draft, groups, formats, require }) {
  const program = sourcemetaProgram(require);
  const cwd = scratchFolder();
  const resolve = Object.fromEntries(remotesOf(suite).map(({ address, path }) => [address, path]));
  writeFileSync(join(cwd, "jsonschema.json"), JSON.stringify({ defaultDialect: DRAFTS[draft], resolve }));
  const run = (...words) => {
    const flags = formats ? ["--format-assertion"] : [];
    const result = spawnSync(program, [...words, ...flags], { cwd, encoding: "utf8" });
    if (result.error) throw result.error;
    return result;
  };
  const validate = (data) => {
    writeFileSync(join(cwd, "data.json"), data);
    return VERDICTS[run("validate", "schema.json", "data.json").status];
  };
  return groups.flatMap(({ schema, tests }) => {
    // Each test claims to be valid, so that "passed" is the verdict.
    const claims = tests.map(({ data }, index) => `{ "description": "${index}", "valid": true, "data": ${data} }`);
    writeFileSync(join(cwd, "schema.json"), schema);
    writeFileSync(join(cwd, "tests.json"), `{ "target": "schema.json", "tests": [${claims}] }`);
    const results = JSON.parse(run("test", "tests.json", "--json", "--jobs", "1").stdout || "{}").results?.tests ?? [];
    const verdicts = new Map(results.map(({ name, status }) => [name, status === "passed"]));
    // `test` judges a whole group in one process, but refuses some schemas that `validate` takes.
    return tests.map(({ data }, index) => verdicts.get(String(index)) ?? validate(data));
  });
}
