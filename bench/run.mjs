// Usage: npm run bench -- [--quick] [words…]. Words pick jobs by name; --quick leaves out the largest inputs.
import { cpus } from "node:os";
import { JOBS } from "./jobs.mjs";
import { measure, median } from "./measure.mjs";
import { installPeers, TOOLS } from "./tools.mjs";

const isQuick = process.argv.includes("--quick");
const words = process.argv.slice(2).filter((word) => word !== "--quick");
const isPicked = (name) =>
  words.length === 0 ||
  words.some((word) => (JOBS.some((job) => job.name === word) ? name === word : name.includes(word)));

/** Each tool's median time and peak memory, or no time if it gave a wrong verdict. Tools take turns, run by run. */
async function runJob({ prepare, runs = 5, isLarge }) {
  const input = prepare();
  const run = (tool, job, withMemory) => measure(TOOLS[tool](job), { pipeFrom: job.piped && job.data, withMemory });
  const results = new Map();
  for (const tool of Object.keys(TOOLS).filter((name) => TOOLS[name](input))) {
    const rejected = tool === "floor" ? undefined : await run(tool, { ...input, ...input.wrong });
    const { status, memory, time } = await run(tool, input, true);
    const isRight = rejected
      ? rejected.status !== 0 && status === (input.isInvalid ? rejected.status : 0)
      : status === 0;
    results.set(tool, { memory, isRight, times: isLarge ? [time] : [] });
  }
  for (let round = 0; round < runs && !isLarge; round++) {
    for (const [tool, { isRight, times }] of results) if (isRight) times.push((await run(tool, input)).time);
  }
  return new Map(
    [...results].map(([tool, { isRight, times, memory }]) => [tool, isRight ? { time: median(times), memory } : {}]),
  );
}

function cell(result, ours) {
  if (!result) return "";
  if (!result.time) return "no right verdict";
  const memory = result.memory ? `, ${Math.round(result.memory)} MB` : "";
  return `${Math.round(result.time)} ms${memory}${result === ours ? "" : ` (${(ours.time / result.time).toFixed(2)}×)`}`;
}

installPeers();
console.log(
  `${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}. In brackets: our time over theirs.\n`,
);
console.log(`| job | ${Object.keys(TOOLS).join(" | ")} |\n|${" --- |".repeat(Object.keys(TOOLS).length + 1)}`);
const ourTimes = new Map();
const verdicts = [];
for (const job of JOBS.filter(({ name, isLarge }) => isPicked(name) && !(isQuick && isLarge))) {
  const results = await runJob(job);
  const ours = results.get("schemafit");
  ourTimes.set(job.name, ours.time);
  console.log(
    `| ${job.name} | ${Object.keys(TOOLS)
      .map((tool) => cell(results.get(tool), ours))
      .join(" | ")} |`,
  );
  if (!ours.time) verdicts.push({ holds: false, text: `${job.name}: schemafit gave a wrong verdict` });
  for (const [against, most] of Object.entries(job.goals ?? {})) {
    const base = against === "scaling" ? ourTimes.get(job.tenTimes) : results.get(against)?.time;
    const figure = against === "memory" ? ours.memory : ours.time / base;
    if (figure)
      verdicts.push({
        holds: figure <= most,
        text: `${job.name}, ${against}: ${Number(figure.toPrecision(3))} (at most ${most})`,
      });
  }
}
console.log(`\n${verdicts.map(({ holds, text }) => `${holds ? "holds " : "MISSED"}  ${text}`).join("\n")}`);
process.exitCode = verdicts.every(({ holds }) => holds) ? 0 : 1;
