import { runBundle } from "../code-cache.ts";
import { WORKER_MARK } from "../worker-mark.ts";

/** `check` has a bundle of its own, so that a hook loads nothing else. The other bundle can run every command. */
const first = process.argv[2] ?? "check";
if (first === WORKER_MARK) runBundle("worker");
else runBundle(first === "check" || !/^[a-z]+$/.test(first) ? "check" : "all");
