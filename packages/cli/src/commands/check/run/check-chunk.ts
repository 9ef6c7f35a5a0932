import { isUtf8 } from "node:buffer";
import { atTrueLines, type LinesResult, openLineChecker, undecodable } from "@schemafit/core";
import type { Project } from "@schemafit/workspace";
import { decodeLines } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import { describeInput } from "./check-file.ts";
import type { Chunk } from "./tasks.ts";

/** Checks one chunk of a JSON Lines stream; a line that is no text splits it into several results. */
export type ChunkChecker = (chunk: Chunk) => Promise<LinesResult[]>;

export async function openChunkChecker(project: Project, input: Input): Promise<ChunkChecker> {
  const checkLines = await openLineChecker(project.checker, describeInput(project, input));
  return async (chunk) => {
    const check = (bytes: Buffer, firstLine: number): Promise<LinesResult> =>
      checkLines({ bytes, latin1: bytes.toString("latin1"), firstLine, hidden: chunk.hidden });
    const bytes = Buffer.from(chunk.bytes.buffer, chunk.bytes.byteOffset, chunk.bytes.length);
    if (chunk.encoding.name === "utf-8" && isUtf8(bytes)) return [await check(bytes, chunk.firstLine)];
    const results: LinesResult[] = [];
    for (const lines of decodeLines(chunk)) {
      const result = lines.problem
        ? undecodable(input.file, lines)
        : await check(Buffer.from(lines.text), lines.firstLine);
      const moved =
        lines.problem && result.diagnostics.map((each) => atTrueLines(each, (line) => line + lines.firstLine - 1));
      results.push(moved ? { ...result, diagnostics: moved } : result);
    }
    return results;
  };
}
