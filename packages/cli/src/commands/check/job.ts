import { resolve } from "node:path";
import { TIERS, type Tier } from "@schemafit/core/model/tier";
import { JobError } from "@schemafit/syntax/model/job-error";
import { openProject } from "@schemafit/workspace/project";
import type { Project } from "@schemafit/workspace/project-types";
import type { ExitStatus } from "../../command.ts";
import { findInputs, type Input } from "../../inputs.ts";
import { notice } from "../../output.ts";
import { settingsFromFlags } from "../../project-flags.ts";
import type { Report } from "../../reporters/reporter.ts";
import { counted } from "../../reporters/summary.ts";
import type { CheckFlags } from "./flags.ts";
import { buildReport } from "./report/build-report.ts";
import { echo, printOutputs, publish } from "./report/publish.ts";
import { withSchemaFrames } from "./report/schema-frames.ts";
import { ruleLevels } from "./rule-levels.ts";
import { checkInputs } from "./run/check-inputs.ts";
import type { CheckedFile, TallyOptions } from "./run/tally.ts";
import { shardFilter } from "./select/shard.ts";

/** Without `--max-errors`; it bounds the memory that a large, wholly invalid stream takes. */
const SHOWN_PER_FILE = 10_000;
const ALL = Number.POSITIVE_INFINITY;

function forcedTier(): Tier | undefined {
  const name = process.env.SCHEMAFIT_TIER;
  const tier = TIERS.find((each) => each === name);
  if (name && !tier) throw new JobError(`SCHEMAFIT_TIER takes ${TIERS.join(", ")}, not "${name}"`);
  return tier;
}

export async function openCheckProject(flags: CheckFlags, onNotice = notice): Promise<Project> {
  const settings = {
    ...settingsFromFlags(flags),
    schema: flags.schema,
    syntax: flags.syntax,
    strict: flags.strict,
    requireSchema: flags["require-schema"],
    asSchema: flags["as-schema"],
    tier: forcedTier(),
    rules: flags.rule && ruleLevels(flags.rule),
    excerpts: (flags.format ?? "pretty") === "pretty" || flags.output !== undefined,
  };
  return openProject(settings, { notice: onNotice });
}

export async function selectInputs(
  paths: readonly string[],
  flags: CheckFlags,
  project: Project,
  onFolder?: (path: string) => void,
): Promise<Input[]> {
  // The run's own files are no data: found in a folder, they would fail against a schema that was never meant for them.
  const own = [
    flags.baseline,
    flags.output,
    flags.schema?.replace(/#(\/.*)?$/, ""),
    flags.schema && project.configPath,
  ];
  const passedOver = own.flatMap((path) => (path ? [resolve(path)] : []));
  const inShard = flags.shard === undefined ? undefined : shardFilter(flags.shard);
  const found = await findInputs(paths, flags, project, {
    isPassedOver: (path) => passedOver.includes(path),
    onFolder,
  });
  const inputs = inShard ? found.filter((input) => input.isStdin || inShard(input)) : found;
  const ref = flags["changed-since"];
  return ref === undefined ? inputs : (await import("./select/changed.ts")).changedInputs(inputs, ref, project);
}

async function resultsOf(inputs: readonly Input[], flags: CheckFlags, project: Project): Promise<CheckedFile[]> {
  const fix = flags.fix || flags.diff ? { unsafe: !!flags["unsafe-fixes"], preview: !!flags.diff } : undefined;
  const options = { maxErrors: (flags["max-errors"] ?? SHOWN_PER_FILE) || ALL, quiet: !!flags.quiet };
  const check = (tally: TallyOptions): Promise<CheckedFile[]> =>
    checkInputs(inputs, project, { ...tally, fix, jobs: flags.jobs });
  if (flags.baseline === undefined) return check(options);
  const { checkWithBaseline } = await import("./run/with-baseline.ts");
  return checkWithBaseline({ name: flags.baseline, isUpdating: !!flags["update-baseline"] }, options, check);
}

function statusOf({ files, totals }: Report, maxWarnings = ALL): ExitStatus {
  const hasTooMany = totals.warnings > maxWarnings;
  if (hasTooMany) notice(`${counted(totals.warnings, "warning")}, and --max-warnings allows ${maxWarnings}`);
  if (files.some(({ status }) => status === "failed")) return 2;
  return totals.errors > 0 || hasTooMany ? 1 : 0;
}

/** Checks the inputs, prints all there is to print, and gives the exit status. */
export async function checkAndReport(
  inputs: readonly Input[],
  flags: CheckFlags,
  project: Project,
): Promise<ExitStatus> {
  const stdin = inputs.find(({ isStdin }) => isStdin);
  const ignored = stdin && project.isIgnored(stdin.path) ? stdin : undefined;
  // An editor replaces its buffer with what `--fix` prints, so ignored text must come back too.
  if (ignored && flags.fix && !flags.diff) await echo(ignored);
  const results = await resultsOf(
    inputs.filter((input) => input !== ignored),
    flags,
    project,
  );
  const report = buildReport(results, flags["max-errors"] || ALL);
  await printOutputs(results);
  const isStdoutTaken = flags.diff || (flags.fix && stdin);
  const needsFrames = project.settings.excerpts && report.diagnostics.some(({ uri }) => uri !== undefined);
  const shown = needsFrames ? await withSchemaFrames(report, inputs, project) : report;
  await publish(shown, flags, isStdoutTaken ? 2 : 1);
  return statusOf(report, flags["max-warnings"]);
}
