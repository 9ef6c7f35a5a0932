import { resolve } from "node:path";
import type { Project } from "@schemafit/workspace";
import { findInputs, type Input, thoroughly } from "../../../inputs.ts";
import { baselineOf } from "../baseline-path.ts";
import type { CheckFlags } from "../flags.ts";
import { markFixtures } from "./fixtures.ts";
import { shardFilter } from "./shard.ts";

export async function selectInputs(
  paths: readonly string[],
  flags: CheckFlags,
  project: Project,
  onFolder?: (path: string) => void,
): Promise<Input[]> {
  const baseline = baselineOf(flags, project);
  // The run's own files are no data: found in a folder, they would fail against a schema that was never meant for them.
  const own = [baseline, flags.output, flags.schema?.replace(/#(\/.*)?$/, ""), flags.schema && project.configPath];
  const passedOver = own.flatMap((path) => (path ? [resolve(path)] : []));
  const inShard = flags.shard === undefined ? undefined : shardFilter(flags.shard);
  const found = await findInputs(paths, flags, project, {
    isPassedOver: (path) => passedOver.includes(path),
    onFolder,
    ...thoroughly(project),
  });
  const share = inShard ? found.filter((input) => input.isStdin || inShard(input)) : found;
  const inputs = markFixtures(share, paths, flags, project);
  const ref = flags["changed-since"];
  return ref === undefined ? inputs : (await import("./changed.ts")).changedInputs(inputs, ref, project, baseline);
}
