import { notice } from "../../../output.ts";
import { counted } from "../../../reporters/summary.ts";
import { acceptedByFile, countMended, readBaseline, updateBaseline } from "./baseline.ts";
import { type CheckedFile, type TallyOptions, tallied } from "./tally.ts";

/** Runs `check` so that the baseline's problems are accepted; when updating, those are all of today's. */
export async function checkWithBaseline(
  { name, isUpdating }: { name: string; isUpdating: boolean },
  options: TallyOptions,
  check: (options: TallyOptions) => Promise<CheckedFile[]>,
): Promise<CheckedFile[]> {
  const old = readBaseline(name, isUpdating);
  if (!isUpdating) {
    const results = await check({ ...options, baseline: acceptedByFile(old) });
    const mended = countMended(old, results);
    if (mended > 0) notice(`${name} lists ${counted(mended, "problem")} no longer there; --update-baseline drops them`);
    return results;
  }
  const results = await check({ maxErrors: Number.POSITIVE_INFINITY, quiet: false });
  const entries = updateBaseline(name, old, results);
  const total = entries.reduce((sum, { count }) => sum + count, 0);
  notice(`wrote ${counted(total, "problem")} to ${name}`);
  const accepting = { ...options, baseline: acceptedByFile(entries) };
  return results.map((result) => ({ ...tallied(result, accepting), fixed: result.fixed, output: result.output }));
}
