import { command } from "../commands/check/command.ts";
import { start } from "../start.ts";
import { WORKER_MARK } from "../worker-mark.ts";

if (process.argv[2] === WORKER_MARK) import("./worker.ts");
else start(async () => command);
