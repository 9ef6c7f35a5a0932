import {
  type Document,
  detectSyntax,
  type Finding,
  isMarkdownName,
  JobError,
  LineIndex,
  loadParser,
  parseFrontMatter,
  type Syntax,
  syntaxOfName,
} from "@schemafit/syntax";
import { DEFAULT_MAX_SIZE, HIGHEST_MAX_SIZE, type LineChunk, readLines, tooLarge } from "@schemafit/workspace/files";
import { type Input, readInput } from "./inputs.ts";

/** A whole input, or some lines of a JSON Lines stream. */
export interface Batch {
  readonly syntax: Syntax;
  readonly text: string;
  readonly documents: readonly Document[];
  readonly errors: readonly Finding[];
  /** `file:line:column` for an offset into `text`. */
  placeOf(offset: number): string;
}

/**
 * Parses an input for a command that only reads it. JSON Lines is streamed, also from a pipe whose content alone tells
 * that it is that. Throws a `JobError` for an input that cannot be read or is past a limit.
 */
export async function* parseInput(input: Input, forced: Syntax | undefined): AsyncGenerator<Batch> {
  const isPage = !forced && isMarkdownName(input.path);
  const known = forced ?? (isPage ? "yaml" : syntaxOfName(input.path));
  for await (const [syntax, { text, firstLine, problem }] of piecesOf(input, known)) {
    const lines = new LineIndex(text);
    const placeOf = (offset: number): string => {
      const { line, column } = lines.span({ start: offset, end: offset });
      return `${input.file}:${line + firstLine - 1}:${column}`;
    };
    const parsed = problem ? undefined : isPage ? await parseFrontMatter(text) : (await loadParser(syntax)).parse(text);
    if (parsed?.refusal) throw new JobError(`${placeOf(parsed.refusal.range.start)}: ${parsed.refusal.message}`);
    const errors = problem ? [problem] : (parsed?.problems.filter(({ severity }) => severity === "error") ?? []);
    yield { syntax: parsed?.syntax ?? syntax, text, documents: parsed?.documents ?? [], errors, placeOf };
  }
}

/** The whole text, or JSON Lines in runs of whole lines, with the syntax that is `known` or that the content shows. */
export async function* piecesOf(input: Input, known: Syntax | undefined): AsyncGenerator<[Syntax, LineChunk]> {
  const { path, file, isStdin, maxSize = DEFAULT_MAX_SIZE } = input;
  if (input.failure || (known && known !== "jsonl"))
    return yield [known ?? "json", { ...readInput(input), firstLine: 1 }];
  let syntax: Syntax | undefined = known;
  // What has come while the format is not known to be JSON Lines.
  let held = "";
  for await (const chunk of readLines(isStdin ? 0 : path, { name: file, maxSize: known ? input.maxSize : maxSize })) {
    if (syntax === "jsonl" || chunk.problem) {
      yield [syntax ?? "json", chunk];
      if (syntax === "jsonl") continue;
      return;
    }
    const limit = Math.min(maxSize, HIGHEST_MAX_SIZE);
    if (held.length + chunk.text.length > limit) throw tooLarge(`${file} is larger than`, limit);
    held += chunk.text;
    if (!syntax && /\S[^\r\n]*[\r\n]\s*\S/y.test(held.trimStart())) syntax = detectSyntax(path, held);
    if (syntax === "jsonl") yield [syntax, { text: held, firstLine: 1 }];
  }
  if (syntax !== "jsonl") yield [detectSyntax(path, held), { text: held, firstLine: 1 }];
}
