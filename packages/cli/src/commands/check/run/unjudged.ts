import { statSync } from "node:fs";
import { levelOf } from "@schemafit/core";
import type { Project } from "@schemafit/workspace";
import type { Input } from "../../../inputs.ts";
import { type CheckedFile, type TallyOptions, tallied } from "./tally.ts";

const NOTHING_HIDDEN = { maxErrors: 1, quiet: false };

const fixtureResult = ({ file }: Input): CheckedFile =>
  tallied({ file, status: "unchecked", unchecked: "fixture", diagnostics: [] }, NOTHING_HIDDEN);

/** A file of no bytes that is of no known kind holds a place, as a rule for something that a script writes. */
function asPlaceholder(input: Input, result: CheckedFile, project: Project, options: TallyOptions): CheckedFile {
  const {
    file,
    status,
    schema,
    unchecked,
    diagnostics: [error],
  } = result;
  if (
    status !== "invalid" ||
    !input.isSwept ||
    input.isStdin ||
    schema ||
    unchecked ||
    !error?.rule.startsWith("syntax/")
  )
    return result;
  const levels = project.describe(input.path).rules ?? project.checker.options.rules;
  if (levelOf(levels, error.rule, "warning") === "error" || statSync(input.path, { throwIfNoEntry: false })?.size !== 0)
    return result;
  return tallied({ file, status: "unchecked", diagnostics: [{ ...error, severity: "warning" }] }, options);
}

/** One result for each input. `check` gets all but the fixtures. */
export async function withUnjudged(
  inputs: readonly Input[],
  project: Project,
  quiet: boolean,
  check: (inputs: readonly Input[]) => Promise<CheckedFile[]>,
): Promise<CheckedFile[]> {
  const results = (await check(inputs.filter(({ isFixture }) => !isFixture))).values();
  return inputs.map((input) => {
    const result: CheckedFile | undefined = input.isFixture ? undefined : results.next().value;
    return result ? asPlaceholder(input, result, project, { ...NOTHING_HIDDEN, quiet }) : fixtureResult(input);
  });
}
