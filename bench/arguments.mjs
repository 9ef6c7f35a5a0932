import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  options: { data: { type: "string" }, all: { type: "boolean" } },
  allowPositionals: true,
});

/** The folder with real schemas and records, if one was given. */
export const dataFolder = values.data && resolve(values.data);
export const isAll = values.all === true;
export const words = positionals;

if (dataFolder && !existsSync(join(dataFolder, "records"))) {
  console.error(`${dataFolder} has no folder "records"; docs/performance.md says what --data needs`);
  process.exit(2);
}
