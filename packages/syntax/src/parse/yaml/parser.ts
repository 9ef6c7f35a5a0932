import { findConflicts } from "../conflicts.ts";
import type { Document, Node, Parsed, Parser } from "../document.ts";
import { parseUnfenced } from "../fence.ts";
import type { Finding } from "../finding.ts";
import { inTextOrder, Refusal, refused } from "../problems.ts";
import { Composer } from "./compose.ts";
import { folderFor } from "./fold.ts";
import { tabIndent, templateLine } from "./layout-mistakes.ts";
import { controlCharacter } from "./mistakes.ts";
import { Scanner } from "./scanner.ts";
import { readStream } from "./stream.ts";
import { toTree } from "./tree.ts";
import { asYaml11, declaredYamlVersion } from "./version.ts";
import { isBlank, type WrittenDocument } from "./written.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that YAML forbids
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

const DEPEND_ON_LEVELS = ["syntax/indentation", "syntax/missing-colon"];
const FOLD_FROM = 2 * 1024 * 1024;

export const parser: Parser = {
  parse(text) {
    try {
      return parseUnfenced(text, "YAML", (inside) => withConflicts(parse(inside)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refused("yaml", text, error.finding);
    }
  },
};

/** Markers can pass for one long plain scalar, so a text without problems is not above suspicion. */
function withConflicts(parsed: Parsed): Parsed {
  const { text, problems, documents } = parsed;
  const suspect = problems.length > 0 || documents.some(({ value }) => typeof value === "string");
  const conflicts = suspect ? findConflicts(text) : undefined;
  if (!conflicts) return parsed;
  const ours = parse(conflicts.text);
  return {
    ...ours,
    text,
    problems: conflicts.problems,
    documents: ours.documents.map((each) => ({ ...each, damaged: true })),
  };
}

function parse(text: string): Parsed {
  const scanner = new Scanner(text, text.length > FOLD_FROM ? folderFor(text) : undefined);
  const { problems, comments } = scanner;
  const stream = readStream(scanner);
  const composer = new Composer(text, problems);
  const filled = stream.filter(({ root }) => !isBlank(root));
  const written = filled.length > 0 ? filled : stream.slice(0, 1).map((first) => ({ ...first, end: text.length }));
  const documents = written.map((document) => toDocument(document, composer));

  if (scanner.tabs[0]) problems.push({ severity: "error", ...tabIndent(scanner, scanner.tabs[0]) });
  const control = text.search(CONTROL);
  if (control >= 0) problems.push({ severity: "error", ...controlCharacter(text, control) });
  // The width of a tab was a guess, so nothing can be said about what lines up or where a key should be.
  const sorted = inTextOrder(
    scanner.tabs[0] ? problems.filter(({ rule }) => !DEPEND_ON_LEVELS.includes(rule)) : problems,
  );
  const errors = sorted.filter(({ severity }) => severity === "error");
  const template = errors.length > 0 ? templateLine(text, errors) : undefined;
  const reported: Finding[] = template ? [{ severity: "error", ...template }] : sorted;
  return { syntax: "yaml", text, documents, problems: reported, comments: () => comments };
}

function toDocument(written: WrittenDocument, composer: Composer): Document {
  const { start, end, root } = written;
  const value = composer.document(written);
  let tree: Node | undefined;
  const document = { start, end, value, damaged: composer.damaged, tree: () => (tree ??= toTree(root)) };
  const isOld = written.markers.length > 1 && declaredYamlVersion(composer.text, document) === "1.1";
  return isOld ? asYaml11(document, composer.text) : document;
}
