import { JobError } from "@schemafit/core/job-error";
import { printable } from "@schemafit/core/text/printable";
import { dispatch } from "./dispatch.ts";
import { notice, writeErr } from "./output.ts";

function giveUp(error: unknown): never {
  if (error instanceof JobError) {
    const { place, help } = error.details;
    notice(place ? `${place.file}:${place.line}:${place.column}: ${error.message}` : error.message);
    if (help) writeErr(`  help: ${printable(help)}\n`);
  } else {
    notice(`internal error: ${error instanceof Error ? error.message : String(error)}`);
    const stack = process.env.SCHEMAFIT_DEBUG && error instanceof Error ? error.stack : undefined;
    writeErr(`${stack ?? "  This is a bug in schemafit. SCHEMAFIT_DEBUG=1 shows where it happened."}\n`);
  }
  process.exit(2);
}

process.on("uncaughtException", giveUp);
// Should the work end without a verdict, that must not read as a pass.
process.exitCode = 2;
dispatch(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
}, giveUp);
