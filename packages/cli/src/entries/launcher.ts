import { join } from "node:path";
import { runCached } from "../code-cache.ts";
import { isCommandName } from "../command-list.ts";
import { WORKER_MARK } from "../worker-mark.ts";

const WORKER_WARM_AFTER = 100;
// Plain text, since a regular expression takes longer to compile than this file takes to run.
const FORMATS = Object.entries({
  json: [".json", ".jsonc", ".json5"],
  jsonl: [".jsonl", ".ndjson", ".gz"],
  yaml: [".yaml", ".yml"],
  toml: [".toml"],
});
const QUESTIONS = ["--help", "-h", "--version", "-V"];

const words = process.argv.slice(2);
const [first = ""] = words;
const isWorker = first === WORKER_MARK;
const command = isCommandName(first) || first === "help" ? first : "check";
const bundle = join(__dirname, command === "check" || command === "lsp" ? `${command}.cjs` : "main.cjs");

/** Runs of one kind use the same functions, so each kind has a cache that holds little else. */
function workload(): string {
  const formats = FORMATS.filter(([, endings]) =>
    endings.some((ending) => words.some((word) => word.endsWith(ending))),
  );
  const isQuestion = words.some((word) => QUESTIONS.includes(word));
  return isWorker ? "worker" : isQuestion ? `${command}-help` : [command, ...formats.map(([name]) => name)].join("-");
}

if (process.env.SCHEMAFIT_DEBUG) {
  // Node applies a source map only to code that it has loaded itself.
  process.setSourceMapsEnabled(true);
  require(bundle);
} else {
  const save = runCached(bundle, workload());
  // Later is better, since V8 compiles a function on first use; but a worker is ended without an exit event.
  if (isWorker) setTimeout(save, WORKER_WARM_AFTER, 0);
  else process.once("exit", save);
}
