import { isatty } from "node:tty";
import { DIALECT_NAMES } from "@schemafit/core";
import { JobError, stringify } from "@schemafit/syntax";
import { fieldsOf, Samples, sampleOf, toSchema } from "@schemafit/tools/infer";
import { isTerminal, paintFor, widthOf } from "../../colour.ts";
import { defineCommand } from "../../command.ts";
import { findInputs, INPUT_FLAGS } from "../../inputs.ts";
import { OFFLINE_FLAG } from "../../offline-flag.ts";
import { notice, writeOut } from "../../output.ts";
import { parseInput } from "../../parsed-input.ts";
import { counted } from "../../reporters/summary.ts";
import { forOutput } from "../../terminal-text.ts";
import { fieldTable } from "./field-table.ts";

const MOST_ERRORS_SHOWN = 10;

function shareOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const percent = /^\d*\.?\d+%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (percent <= 100) return percent / 100;
  throw new JobError(`--min-share takes a percentage from 0 to 100, not "${text}"`);
}

const noteFolded = (count: number): void =>
  notice(`left out ${counted(count, "rare key")}, which may hold anything; --min-share 0 keeps all`);

export const command = defineCommand({
  usage: "paths…",
  flags: {
    table: { help: "print each path with its types, presence and drift, not a schema" },
    each: { help: "take each item of a top-level list as a sample" },
    closed: { help: "forbid the keys that no sample has" },
    "min-share": { value: "PERCENT", help: "leave out the keys that fewer of their objects have; 0 keeps all" },
    dialect: { value: "DRAFT", choices: DIALECT_NAMES, help: "the draft to write (2020-12)" },
    ...INPUT_FLAGS,
    ...OFFLINE_FLAG,
  },
  examples: [
    { command: "schemafit infer responses/ > api.schema.json", does: "make one schema that fits every file" },
    { command: "schemafit infer events.jsonl.gz --table", does: "list the fields, and flag those whose type drifts" },
    { command: "cat users.json | schemafit infer - --each", does: "describe one item of a list" },
  ],
  async run(paths, flags) {
    if (paths.length === 0 && flags["stdin-filename"] === undefined && isatty(0)) {
      throw new JobError("infer needs samples", { help: "name files or folders, or pipe a document in" });
    }
    const options = { ...flags, minShare: shareOf(flags["min-share"]), onFolded: noteFolded };
    const samples = new Samples();
    let errors = 0;
    for (const input of await findInputs(paths.length > 0 ? paths : ["-"], flags)) {
      for await (const batch of parseInput(input, flags.syntax)) {
        for (const { range, message } of batch.errors) {
          if (errors++ < MOST_ERRORS_SHOWN) notice(`${batch.placeOf(range.start)}: ${message}`);
        }
        const values = batch.documents.filter(({ damaged }) => !damaged).map((each) => sampleOf(each, batch.text));
        for (const value of flags.each ? values.flat() : values) samples.add(value);
      }
    }
    if (errors > 0) notice(`${counted(errors, "syntax error")}; documents that could not be read are left out`);
    if (samples.shape.count === 0 && errors > 0) return 1;
    if (samples.shape.count === 0) throw new JobError("there are no samples to infer from");
    if (samples.isPruned) notice("the samples have too many different paths to follow, so the deepest are left free");
    const width = isTerminal(1) ? widthOf(1) : undefined;
    writeOut(
      flags.table
        ? fieldTable(fieldsOf(samples.shape), { paint: paintFor(1), width })
        : forOutput(`${stringify(toSchema(samples.shape, options), 2)}\n`),
    );
    return errors > 0 ? 1 : 0;
  },
});
