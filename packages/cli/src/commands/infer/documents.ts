import type { Finding } from "@schemafit/core/finding";
import { sampleOf } from "@schemafit/core/infer/samples";
import { JobError } from "@schemafit/core/job-error";
import { syntaxOfName } from "@schemafit/core/syntax/detect";
import type { Syntax } from "@schemafit/core/syntax/document";
import { parseText } from "@schemafit/core/syntax/parse";
import { LineIndex } from "@schemafit/core/text/lines";
import type { Value } from "@schemafit/core/value/value";
import { type LineChunk, readLines } from "@schemafit/workspace/files/lines";
import { type Input, readInput } from "../../inputs.ts";

/** An input's samples, a batch at a time. Each syntax error goes to `onError`, and what it damaged is left out. */
export async function* samplesIn(
  input: Input,
  forced: Syntax | undefined,
  onError: (message: string) => void,
): AsyncGenerator<Value[]> {
  const { path, file, isStdin, maxSize, failure } = input;
  const syntax = forced ?? syntaxOfName(path);
  const chunks: AsyncIterable<LineChunk> | LineChunk[] =
    syntax === "jsonl" && !failure
      ? readLines(isStdin ? 0 : path, { name: file, maxSize })
      : [{ ...readInput(input), firstLine: 1 }];
  for await (const { text, firstLine, problem } of chunks) {
    let lines: LineIndex | undefined;
    const located = ({ range, message }: Finding): string => {
      lines ??= new LineIndex(text);
      const { line, column } = lines.span(range);
      return `${file}:${line + firstLine - 1}:${column}: ${message}`;
    };
    if (problem) {
      onError(located(problem));
      continue;
    }
    const { documents, problems, refusal } = await parseText(path, text, syntax);
    if (refusal) throw new JobError(located(refusal));
    for (const each of problems) if (each.severity === "error") onError(located(each));
    yield documents.filter(({ damaged }) => !damaged).map((document) => sampleOf(document, text));
  }
}
