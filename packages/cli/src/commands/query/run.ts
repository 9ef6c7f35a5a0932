import { printable, type Value } from "@schemafit/syntax";
import { compileQuery, pathOf, type Query, QueryError } from "@schemafit/tools/query";
import { isTerminal, paintFor, widthOf } from "../../colour.ts";
import type { ExitStatus } from "../../command.ts";
import { isOutputClosed, writeErr, writeOut } from "../../output.ts";
import { printableLines } from "../../terminal-text.ts";
import { describeFault } from "./fault.ts";
import type { QueryFlags } from "./flags.ts";
import { jsonLines, jsonOnOneLine, type Style } from "./json.ts";
import { recordTable } from "./records.ts";
import type { QueryInput } from "./subjects.ts";

type Batches = AsyncIterable<readonly QueryInput[]> | Iterable<readonly QueryInput[]>;

const FLUSH_AT = 1 << 16;

/** Prints the expression's result for each subject. */
export async function answer(expression: string, batches: Batches, flags: QueryFlags): Promise<ExitStatus> {
  const onTerminal = isTerminal(1);
  const style: Style = { paint: paintFor(1), onTerminal, isLoose: flags.raw || flags.locations };
  const records: Value[] = [];
  let subject: QueryInput | undefined;
  let output = "";
  const flush = (): void => {
    writeOut(output);
    output = "";
  };
  try {
    const query = compileQuery(expression);
    for await (const batch of batches) {
      for (subject of batch) {
        if (flags.table) for (const record of itemsOf(query.run(subject.value))) records.push(record);
        else {
          for (const line of linesFor(query, subject, flags, style)) {
            output += `${line}\n`;
            if (output.length > FLUSH_AT) flush();
            if (isOutputClosed()) return 0;
          }
        }
      }
      flush();
      if (isOutputClosed()) return 0;
    }
  } catch (error) {
    flush();
    if (!(error instanceof QueryError)) throw error;
    writeErr(describeFault(expression, error, subject?.placeOf?.([])));
    return 2;
  }
  if (flags.table) writeOut(recordTable(records, { paint: style.paint, width: onTerminal ? widthOf(1) : undefined }));
  return 0;
}

export const itemsOf = (result: Value): Value[] => (Array.isArray(result) ? result : [result]);

function* linesFor(query: Query, subject: QueryInput, flags: QueryFlags, style: Style): Generator<string> {
  const { value, isLine, placeOf } = subject;
  if (flags.locations && query.matches && placeOf) {
    for (const match of query.matches(value)) {
      const shown =
        flags.raw && typeof match.value === "string" ? printable(match.value) : jsonOnOneLine(match.value, style);
      yield `${style.paint.bold(printable(placeOf(pathOf(match))))}: ${shown}`;
    }
  } else if (flags.raw) for (const item of itemsOf(query.run(value))) yield bare(item, style);
  else if (flags.compact || isLine) yield jsonOnOneLine(query.run(value), style);
  else yield* jsonLines(query.run(value), style);
}

/** A pipe gets a string as it is; a terminal must not be given its escape sequences. */
function bare(value: Value, style: Style): string {
  if (typeof value !== "string") return jsonOnOneLine(value, style);
  return style.onTerminal ? printableLines(value) : value;
}
