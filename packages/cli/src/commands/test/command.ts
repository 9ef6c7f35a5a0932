import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { JobError } from "@schemafit/syntax";
import { Coverage, TestRun } from "@schemafit/tools/schema-test";
import type { Project } from "@schemafit/workspace";
import { paintFor } from "../../colour.ts";
import { defineCommand } from "../../command.ts";
import { findInputs, type Input } from "../../inputs.ts";
import { writeOut } from "../../output.ts";
import { openProjectFromFlags, PROJECT_FLAGS } from "../../project-flags.ts";
import { CI_FORMATS, isCiFormat } from "../../reporters/formats.ts";
import { printReport } from "../../reporters/print-report.ts";
import { forOutput } from "../../terminal-text.ts";
import { ownExamplesOf, testsIn } from "./find-tests.ts";
import { ciReport, jsonReport, type TestReport, textReport } from "./report.ts";

const WHAT_A_TEST_IS =
  "a test file has `version: 1`, a `schema`, and `valid` or `invalid` examples; a schema can have `examples`";

async function runAll(paths: readonly string[], project: Project, coverage?: Coverage): Promise<TestReport> {
  const run = new TestRun(coverage);
  const errors: TestReport["errors"][number][] = [];
  async function attempt({ file }: Input, work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => {
      if (!(error instanceof JobError)) throw error;
      errors.push({ file, error });
    });
  }

  const named = new Set(paths.map((path) => resolve(path)));
  const tested = new Set<string>();
  const schemasFound: Input[] = [];
  for (const input of await findInputs(paths, {}, project)) {
    const isNamed = named.has(input.path) || input.isStdin === true;
    await attempt(input, async () => {
      const found = await testsIn(input, isNamed, project);
      if (found === "schema" && !isNamed) return void schemasFound.push(input);
      let tests = 0;
      for (const group of found === "schema" ? [await ownExamplesOf(input, project)] : found) {
        if (group.schema.root.site.pointer === "") tested.add(group.schema.document.file.uri);
        tests += await run.run(group);
      }
      if (isNamed && tests === 0) throw new JobError("there is no test in this file", { help: WHAT_A_TEST_IS });
    });
  }
  // A schema's test file has the say on whether its own examples are run.
  for (const input of schemasFound.filter(({ path }) => !tested.has(pathToFileURL(path).href))) {
    await attempt(input, async () => void (await run.run(await ownExamplesOf(input, project))));
  }
  if (run.results.length + errors.length === 0) {
    errors.push({ file: paths.join(" ") || ".", error: new JobError("no test was found", { help: WHAT_A_TEST_IS }) });
  }
  return { results: run.results, errors, coverage: coverage?.keywords };
}

export const command = defineCommand({
  usage: "[paths…]",
  flags: {
    coverage: { help: "list the keywords that no example reached, or made fail" },
    format: { value: "NAME", choices: ["pretty", "json", ...CI_FORMATS], help: "how to report (pretty)" },
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit test", does: "run every test file, and every schema's own examples" },
    { command: "schemafit test app.test.yaml --coverage", does: "see which keywords still lack a test" },
  ],
  async run(paths, flags) {
    const project = await openProjectFromFlags(flags);
    try {
      const report = await runAll(paths, project, flags.coverage ? new Coverage() : undefined);
      if (isCiFormat(flags.format)) await printReport(flags.format, ciReport(report));
      else writeOut(flags.format === "json" ? forOutput(jsonReport(report)) : textReport(report, paintFor(1)));
      return report.errors.length > 0 ? 2 : report.results.every(({ passed }) => passed) ? 0 : 1;
    } finally {
      await project.close();
    }
  },
});
