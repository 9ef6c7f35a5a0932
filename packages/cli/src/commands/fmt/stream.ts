import { atTrueLines } from "@schemafit/core";
import { type FormatOptions, lineEndOf, type Syntax, syntaxOfName } from "@schemafit/syntax";
import type { Input } from "../../inputs.ts";
import { piecesOf } from "../../parsed-input.ts";
import { type Rejected, type Rendered, render } from "./render.ts";

/** Formats an input in its own syntax: JSON Lines a run of lines at a time, anything else at once. Ends at a fault. */
export async function* renderPieces(
  input: Input,
  forced: Syntax | undefined,
  options: FormatOptions,
): AsyncGenerator<Rejected | (Rendered & { readonly isChanged: boolean })> {
  let { lineEnd } = options;
  for await (const [syntax, piece] of piecesOf(input, forced ?? syntaxOfName(input.path))) {
    lineEnd ??= lineEndOf(piece.text);
    const result = await render(input, piece, syntax, { ...options, lineEnd }, undefined);
    if ("diagnostics" in result) {
      const diagnostics = result.diagnostics.map((each) => atTrueLines(each, (line) => line + piece.firstLine - 1));
      return yield { ...result, diagnostics };
    }
    yield { ...result, isChanged: result.text !== piece.text };
  }
}
