import { TIERS, type Tier } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { openProject, type Project } from "@schemafit/workspace";
import { notice } from "../../output.ts";
import { settingsFromFlags } from "../../project-flags.ts";
import type { CheckFlags } from "./flags.ts";
import { ruleLevels } from "./rule-levels.ts";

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
    failOnUnavailable: flags["fail-on-unavailable"],
    asSchema: flags["as-schema"],
    tier: forcedTier(),
    rules: flags.rule && ruleLevels(flags.rule),
    excerpts: (flags.format ?? "pretty") === "pretty" || flags.output !== undefined,
  };
  return openProject(settings, { notice: onNotice });
}
