// Times one whole process.
import { spawn } from "node:child_process";
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inputs } from "./inputs.mjs";

const GNU_TIME = process.platform === "linux" && existsSync("/usr/bin/time");
// It adds tens of milliseconds to every start of Node.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** Wall time in milliseconds and the exit status; with GNU time, also the peak memory in MB. */
export function measure(command, pipeFrom) {
  const report = GNU_TIME && join(inputs, "time.txt");
  const [program, ...args] = report ? ["/usr/bin/time", "-f", "%M", "-o", report, ...command] : command;
  const started = performance.now();
  const child = spawn(program, args, {
    cwd: inputs,
    env,
    stdio: [pipeFrom ? "pipe" : "ignore", "ignore", "ignore"],
  });
  if (pipeFrom) createReadStream(pipeFrom).pipe(child.stdin.on("error", () => {}));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status) => {
      const time = performance.now() - started;
      const memory = report ? Number(readFileSync(report, "utf8").trim().split("\n").at(-1)) / 1024 : undefined;
      resolve({ time, status, memory });
    });
  });
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, each) => sum + Math.log(each), 0) / numbers.length);

export const table = (head, rows) =>
  [head, head.map((_, at) => (at === 0 ? "---" : "--:")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
