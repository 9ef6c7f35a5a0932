import { type Document, type Finding, JobError, locate, type Path, printable, type Value } from "@schemafit/syntax";
import { queriedValue } from "@schemafit/tools/query";
import { paintFor } from "../../colour.ts";
import type { ExitStatus } from "../../command.ts";
import type { Input } from "../../inputs.ts";
import { notice, writeErr } from "../../output.ts";
import { type Batch, parseInput } from "../../parsed-input.ts";
import type { QueryFlags } from "./flags.ts";

/** A value to run the query on. */
export interface QueryInput {
  readonly value: Value;
  /** A line of JSON Lines, whose result is one line too. */
  readonly isLine?: boolean;
  /** Absent when the value was put together from several documents. */
  readonly placeOf?: (path: Path) => string;
}

/** Reads the inputs' documents. What cannot be read is reported and left out, and raises the `status`. */
export class Subjects {
  status: ExitStatus = 0;

  constructor(
    private readonly inputs: readonly Input[],
    private readonly flags: Pick<QueryFlags, "syntax" | "slurp">,
  ) {}

  async *batches(): AsyncGenerator<readonly QueryInput[]> {
    if (this.flags.slurp) yield [await this.asOne()];
    else yield* this.#read();
  }

  /** A list of all the documents, or the only one itself unless a list is asked for. */
  async asOne(): Promise<QueryInput> {
    const values: Value[] = [];
    let isList = this.flags.slurp;
    for await (const batch of this.#read()) {
      for (const { value, isLine } of batch) {
        values.push(value);
        isList ||= isLine;
      }
    }
    return { value: isList || values.length !== 1 ? values : (values[0] ?? null) };
  }

  async *#read(): AsyncGenerator<QueryInput[]> {
    for (const input of this.inputs) {
      try {
        for await (const batch of parseInput(input, this.flags.syntax)) {
          for (const error of batch.errors) this.#report(batch, error);
          yield faultless(batch).map((document) => subjectOf(document, batch));
        }
      } catch (error) {
        if (!(error instanceof JobError)) throw error;
        notice(error.message);
        if (error.details.help) writeErr(`  help: ${printable(error.details.help)}\n`);
        this.status = 2;
      }
    }
  }

  #report({ placeOf }: Batch, { range, message, rule }: Finding): void {
    const paint = paintFor(2);
    const place = paint.bold(printable(placeOf(range.start)));
    writeErr(`${place}: ${paint.error("error")}: ${printable(message)} ${paint.dim(`[${rule}]`)}\n`);
    this.status ||= 1;
  }
}

/** Both lists are in text order. */
function faultless({ documents, errors }: Batch): Document[] {
  let next = 0;
  return documents.filter(({ start, end, damaged }) => {
    while ((errors[next]?.range.start ?? start) < start) next++;
    return !damaged && (errors[next]?.range.start ?? Number.POSITIVE_INFINITY) > end;
  });
}

function subjectOf(document: Document, { syntax, placeOf }: Batch): QueryInput {
  return {
    value: queriedValue(document),
    isLine: syntax === "jsonl",
    placeOf: (path) => placeOf(locate(document.tree(), path).node.start),
  };
}
