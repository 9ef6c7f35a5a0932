import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { project } from "../../support/cli.ts";
import { attempt } from "../../support/programs.ts";

/** Runs the steps of a composite action as GitHub's runner does, up to the first that fails. */
export function runAction(source, app, given) {
  const action = parse(source.read("action.yml"));
  const inputs = Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => [name, given[name] ?? input.default ?? ""]),
  );
  const expand = (text) =>
    text.replace(/\$\{\{ (?:toJSON\(inputs\)|inputs\.(\S+)) \}\}/g, (_, name) =>
      name ? inputs[name] : JSON.stringify(inputs),
    );
  const runner = project({ output: "", summary: "" });
  const env = {
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION_PATH: source.dir,
    GITHUB_WORKSPACE: app.dir,
    GITHUB_STEP_SUMMARY: join(runner.dir, "summary"),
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
  return { ...result, outputs: runner.read("output"), summary: runner.read("summary") };
}
