import { loadModule, saveCodeCaches } from "../code-cache.ts";
import { WORKER_MARK } from "../worker-mark.ts";

/** Set by the build: where each entry point is. */
declare const ENTRY_POINTS: { readonly main: string; readonly worker: string };

const WORKER_WARM_AFTER = 100;

// Later is better, since V8 compiles a function on first use; but a worker is ended without an exit event.
if (process.argv[2] === WORKER_MARK) {
  setTimeout(saveCodeCaches, WORKER_WARM_AFTER);
  loadModule(ENTRY_POINTS.worker);
} else {
  process.once("exit", saveCodeCaches);
  loadModule(ENTRY_POINTS.main);
}
