import { parseText, printable } from "@schemafit/syntax";
import { tokensOf } from "@schemafit/syntax/print";
import { isTerminal, PLAIN, paintFor } from "../../colour.ts";
import { writeOut } from "../../output.ts";
import { printableLines } from "../../terminal-text.ts";
import type { Rendered } from "./render.ts";

const COLOURS = { key: "cyan", string: "green", literal: "bold", comment: "dim" } as const;

/** Prints one result after another, so that the whole is still a stream of documents. */
export function documentPrinter(several: boolean): (file: string, rendered: Rendered) => Promise<void> {
  const [paint, onTerminal] = [paintFor(1), isTerminal(1)];
  const safe = (text: string): string => (onTerminal ? printableLines(text) : text);
  let previous: (Rendered & { file: string }) | undefined;

  async function highlighted({ text, syntax }: Rendered): Promise<string> {
    let shown = "";
    let copied = 0;
    for (const { kind, start, end } of tokensOf(await parseText("", text, syntax))) {
      shown += safe(text.slice(copied, start)) + paint[COLOURS[kind]](safe(text.slice(start, end)));
      copied = end;
    }
    return shown + safe(text.slice(copied));
  }

  return async (file, rendered) => {
    if (previous && /[^\r\n]$/.test(previous.text)) writeOut("\n");
    if (several && onTerminal && file !== previous?.file)
      writeOut(`${previous ? "\n" : ""}${paint.bold(printable(file))}\n`);
    else if (previous?.syntax === "yaml" && rendered.syntax === "yaml") writeOut(separatorBefore(rendered.text));
    writeOut(paint === PLAIN ? safe(rendered.text) : await highlighted(rendered));
    previous = { ...rendered, file };
  };
}

function separatorBefore(yaml: string): string {
  const [, start = ""] = /^(?:\s*#.*)*\s*(%|---\s)?/.exec(yaml) ?? [];
  return start === "%" ? "...\n" : start ? "" : "---\n";
}
