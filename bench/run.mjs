// Usage: npm run bench -- [--data FOLDER] [--all] [words…]. Prints the tables of docs/performance.md.
// Without --data the inputs are generated; --all adds those and the largest.
// Words keep the jobs whose group and name hold them all.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { dataFolder, isAll, words } from "./arguments.mjs";
import { DOCUMENT_GROUP, GENERATED_GROUP, INVALID_GROUP, LARGE_GROUP } from "./generated-jobs.mjs";
import { readThrough } from "./inputs.mjs";
import { geometricMean, measure, median, table } from "./measure.mjs";
import { REAL_GROUPS, RECORD_SETS } from "./real-jobs.mjs";
import { TOOLS } from "./tools.mjs";

const isPicked = (title, name) => words.every((word) => `${title} ${name}`.includes(word));

/** A tool that is this slow on a small job is not run again for it. */
const MILLISECONDS_FOR_A_TOOL = 3000;
const LIBRARY = { title: "The library", limits: { mean: 1.5 } };

/** Each tool's median time and peak memory; no time if it gave a wrong verdict. Tools take turns, run by run. */
async function runJob({ prepare, runs }) {
  const input = prepare();
  readThrough(input.data);
  const run = (tool, job) => measure(TOOLS[tool](job), job.piped && job.data);
  const results = new Map();
  for (const tool of Object.keys(TOOLS).filter((name) => !input.skips?.includes(name) && TOOLS[name](input))) {
    const rejected = tool === "floor" ? undefined : (await run(tool, { ...input, ...input.wrong })).status;
    const { status, memory, time } = await run(tool, input);
    const isRight = rejected !== 0 && (status === 0 || (input.mayBeInvalid && status === rejected));
    results.set(tool, { memory, times: isRight ? [time] : [] });
  }
  for (let round = 1; round < runs; round++) {
    for (const [tool, { times }] of results) {
      const isDone =
        times.length === 0 ||
        (tool === "floor" ? times[0] > 500 : runs > 5 && times[0] * round > MILLISECONDS_FOR_A_TOOL);
      if (!isDone) times.push((await run(tool, input)).time);
    }
  }
  return new Map([...results].map(([tool, { times, memory }]) => [tool, { time: median(times), memory }]));
}

function cell(result, ours) {
  if (!result?.time) return result ? "no right verdict" : "";
  const memory = result.memory ? `, ${Math.round(result.memory)} MB` : "";
  return `${Math.round(result.time)} ms${memory}${result === ours ? "" : ` (${(ours.time / result.time).toFixed(2)})`}`;
}

const summaries = [];
const misses = [];

function summarise({ title, against, limits = {} }, ratios, megabytes = 0) {
  const figures = { mean: geometricMean(ratios), worst: Math.max(...ratios), megabytes };
  if (ratios.length > 0)
    summaries.push([title, against, ratios.length, figures.mean.toFixed(2), figures.worst.toFixed(2)]);
  for (const [name, most] of Object.entries(limits))
    if (figures[name] > most)
      misses.push(`${title}: ${name} is ${figures[name].toFixed(2)}, and should be at most ${most}`);
}

async function runGroup(group) {
  const rows = [];
  for (const job of group.jobs.filter(({ name }) => isPicked(group.title, name)))
    rows.push([job.name, await runJob(job)]);
  if (rows.length === 0) return;
  const tools = Object.keys(TOOLS).filter((tool) => rows.some(([, results]) => results.has(tool)));
  const cells = rows.map(([name, results]) => [
    name,
    ...tools.map((tool) => cell(results.get(tool), results.get("schemafit"))),
  ]);
  console.log(`### ${group.title}\n\n${table(["", ...tools], cells)}\n`);
  const ours = rows.map(([, results]) => results.get("schemafit"));
  if (ours.some(({ time }) => !time)) misses.push(`${group.title}: schemafit gave a wrong verdict`);
  const ratios = rows.map(([, results], at) => ours[at].time / results.get(group.against)?.time).filter(Boolean);
  summarise(group, ratios, Math.max(...ours.map(({ memory = 0 }) => memory)));
}

/** A process for each set, so that V8 learns nothing from the others. */
function runLibrary() {
  const script = fileURLToPath(new URL("library.mjs", import.meta.url));
  const rows = RECORD_SETS.filter(({ name }) => isPicked(LIBRARY.title, name)).map(({ name }) => ({
    name,
    ...JSON.parse(execFileSync(process.execPath, [script, "--data", dataFolder, name], { encoding: "utf8" })),
  }));
  if (rows.length === 0) return;
  const shown = (time, ajv) => `${Math.round(time)} ns (${(time / ajv).toFixed(2)})`;
  const cells = rows.map(({ name, ajv, assumeJson, plain }) => [
    name,
    `${Math.round(ajv)} ns`,
    shown(assumeJson, ajv),
    shown(plain, ajv),
  ]);
  console.log(`### ${LIBRARY.title}\n\n${table(["", "Ajv", "`is` with `assumeJson`", "`is`"], cells)}\n`);
  summarise(
    { ...LIBRARY, title: "One validation, `assumeJson`", against: "Ajv" },
    rows.map(({ ajv, assumeJson }) => assumeJson / ajv),
  );
  summarise(
    { title: "One validation", against: "Ajv" },
    rows.map(({ ajv, plain }) => plain / ajv),
  );
}

console.log(`Measured on ${cpus().length} cores (${cpus()[0].model}) with Node ${process.versions.node}.\n`);
for (const group of REAL_GROUPS) await runGroup(group);
runLibrary();
await runGroup(INVALID_GROUP);
await runGroup(DOCUMENT_GROUP);
if (isAll || !dataFolder) await runGroup(GENERATED_GROUP);
if (isAll) await runGroup(LARGE_GROUP);
console.log(
  `### Summary\n\n${table(["Work", "Our time over that of", "Inputs", "Geometric mean", "Worst"], summaries)}`,
);
for (const miss of misses) console.error(`Missed. ${miss}`);
process.exitCode = misses.length > 0 ? 1 : 0;
