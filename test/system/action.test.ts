import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "../support/cli.ts";
import { asFreshClone, attempt } from "../support/programs.ts";

/** Runs the steps of a composite action as GitHub's runner does, up to the first that fails. */
function runAction(source, app, given) {
  const action = parse(source.read("action.yml"));
  const inputs = Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => [name, given[name] ?? input.default ?? ""]),
  );
  const expand = (text) =>
    text.replace(/\$\{\{ (?:toJSON\(inputs\)|inputs\.(\S+)) \}\}/g, (_, name) =>
      name ? inputs[name] : JSON.stringify(inputs),
    );
  const runner = project({ output: "" });
  const env = {
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION_PATH: source.dir,
    GITHUB_WORKSPACE: app.dir,
    GITHUB_OUTPUT: join(runner.dir, "output"),
  };
  let result;
  for (const step of action.runs.steps) {
    expect(step.run).not.toContain("${{");
    const own = Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value)]));
    const cwd = join(app.dir, expand(step["working-directory"] ?? "."));
    result = attempt(app, [step.shell, "-eo", "pipefail", "-c", step.run], { cwd, env: { ...env, ...own } });
    if (result.status !== 0) break;
  }
  return { ...result, outputs: runner.read("output") };
}

test("the action builds itself, annotates, writes SARIF and takes its inputs as text", () => {
  const source = asFreshClone(project());
  const odd = "it's $(touch marker) `x`.json";
  const app = project({
    "service/app.schema.json": { properties: { port: { type: "integer" } } },
    "service/bad.yaml": "port: eighty\n",
    "service/good one.yaml": "port: 80\nextra: 1\n",
    [`service/${odd}`]: { port: 80 },
  });
  const run = (inputs) =>
    runAction(source, app, { "working-directory": "service", schema: "app.schema.json", ...inputs });

  expect(run({})).toMatchObject({
    status: 1,
    outputs: "status=1\n",
    stdout: expect.stringMatching(/^::error file=service\/bad.yaml,line=1,/m),
  });
  expect(run({ paths: `good one.yaml\n${odd}\n` })).toMatchObject({ status: 0, outputs: "status=0\n" });
  expect(existsSync(join(app.dir, "service/marker"))).toBe(false);
  expect(run({ paths: "good one.yaml", args: "--strict\n--max-warnings 0" }).status).toBe(1);
  expect(run({ shard: "9/2" })).toMatchObject({ status: 2, outputs: "status=2\n" });

  expect(run({ "sarif-file": "out.sarif" }).status).toBe(1);
  expect(JSON.parse(app.read("service/out.sarif")).runs[0].results).toMatchObject([{ ruleId: "schema/type" }]);
});
