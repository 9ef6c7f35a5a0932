import { JobError } from "@schemafit/syntax";
import type { CommandLoader } from "./commands/completion/offers.ts";
import { dispatch } from "./dispatch.ts";
import { notice, reportJobError, writeErr } from "./output.ts";

function giveUp(error: unknown): never {
  if (error instanceof JobError) reportJobError(error);
  else {
    notice(`internal error: ${error instanceof Error ? error.message : String(error)}`);
    const stack = process.env.SCHEMAFIT_DEBUG && error instanceof Error ? error.stack : undefined;
    writeErr(`${stack ?? "  This is a bug in schemafit. SCHEMAFIT_DEBUG=1 shows where it happened."}\n`);
  }
  process.exit(2);
}

/** Runs the command line, and ends the process. */
export function start(loadCommand: CommandLoader): void {
  process.on("uncaughtException", giveUp);
  // Should the work end without a verdict, that must not read as a pass.
  process.exitCode = 2;
  dispatch(process.argv.slice(2), loadCommand).then((status) => {
    process.exitCode = status;
    // All output is written by now, except on a Windows console; winding the runtime down would only take time.
    if (process.platform !== "win32") process.exit();
  }, giveUp);
}
