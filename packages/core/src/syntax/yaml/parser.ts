import type { Finding } from "../../finding.ts";
import type { Document, Node, Parsed, Parser } from "../document.ts";
import { Composer } from "./compose.ts";
import { tabIndent, templateLine } from "./layout-mistakes.ts";
import { controlCharacter } from "./mistakes.ts";
import { Refusal } from "./refusal.ts";
import { Scanner } from "./scanner.ts";
import { readStream } from "./stream.ts";
import { toTree } from "./tree.ts";
import { isBlank, type WrittenDocument } from "./written.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that YAML forbids
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

export const parser: Parser = {
  parse(text) {
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const refusal = error.finding;
      return { syntax: "yaml", text, documents: [], problems: [refusal], refusal, comments: () => [] };
    }
  },
};

function parse(text: string): Parsed {
  const scanner = new Scanner(text);
  const { problems, comments } = scanner;
  const stream = readStream(scanner);
  const composer = new Composer(text, problems);
  const filled = stream.filter(({ root }) => !isBlank(root));
  const written = filled.length > 0 ? filled : stream.slice(0, 1).map((first) => ({ ...first, end: text.length }));
  const documents = written.map((document) => toDocument(document, composer));

  if (scanner.tabs[0]) problems.push({ severity: "error", ...tabIndent(scanner, scanner.tabs[0]) });
  const control = text.search(CONTROL);
  if (control >= 0) problems.push({ severity: "error", ...controlCharacter(text, control) });
  problems.sort((a, b) => a.range.start - b.range.start);
  const template = problems.length > 0 ? templateLine(text, problems) : undefined;
  const reported: Finding[] = template ? [{ severity: "error", ...template }] : problems;
  return { syntax: "yaml", text, documents, problems: reported, comments: () => comments };
}

function toDocument(written: WrittenDocument, composer: Composer): Document {
  const { start, end, root } = written;
  const value = composer.document(written);
  let tree: Node | undefined;
  return { start, end, value, damaged: composer.damaged, tree: () => (tree ??= toTree(root, composer.text)) };
}
