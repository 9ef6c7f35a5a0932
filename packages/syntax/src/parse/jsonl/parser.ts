import type { Range } from "../../text/range.ts";
import type { Value } from "../../value/value.ts";
import { findConflicts } from "../conflicts.ts";
import type { Document, Node, Parsed, Parser } from "../document.ts";
import { parseUnfenced } from "../fence.ts";
import type { Finding } from "../finding.ts";
import { parseJsonFast } from "../json/fast.ts";
import { nodeAt } from "../json/lazy-tree.ts";
import { jsonParser, parseRanged } from "../json/parser.ts";
import { inTextOrder, leftOut, syntaxError } from "../problems.ts";
import { shiftFinding, shiftNode, shiftRange } from "./shift.ts";

/** From a line's first character that is not blank to its end. */
const LINE = /[^ \t\r\n][^\r\n]*/g;

export const parser: Parser = { parse: (text) => parseUnfenced(text, "JSON Lines", parse) };

function parse(text: string): Parsed {
  const conflicts = findConflicts(text);
  const documents: Document[] = [];
  const problems: Finding[] = [...(conflicts?.problems ?? [])];
  const comments: Range[] = [];
  let refusal: Finding | undefined;
  const readable = conflicts?.text ?? text;
  for (const { 0: line, index } of readable.matchAll(LINE)) {
    const value = parseJsonFast(line);
    if (value !== undefined) {
      documents.push(new LineDocument(line, index, value, false, readable));
      continue;
    }
    const parsed = parseRanged(line, "json");
    if (parsed.problems.length > 0 && documents.length + problems.length === 0) {
      const whole = asOneDocument(text, { start: index, end: index + line.length });
      if (whole) return whole;
    }
    for (const each of parsed.documents) documents.push(new LineDocument(line, index, each.value, each.damaged));
    for (const problem of problemsOf(parsed)) problems.push(shiftFinding(problem, index));
    for (const comment of parsed.comments()) comments.push(shiftRange(comment, index));
    refusal ??= parsed.refusal && shiftFinding(parsed.refusal, index);
  }
  return { syntax: "jsonl", text, documents, problems: inTextOrder(problems), refusal, comments: () => comments };
}

/** A line that holds only a comment has that one mistake. */
function problemsOf({ problems }: Parsed): readonly Finding[] {
  return problems.length > 1 ? problems.filter(({ range }) => range.end > 0) : problems;
}

/** Indented JSON under the wrong name is one mistake, not one on each line. */
function asOneDocument(text: string, firstLine: Range): Parsed | undefined {
  if (parseJsonFast(text) === undefined) return undefined;
  const message = "JSON Lines holds a whole value on each line, but this file is one JSON value over many lines";
  const problems = [syntaxError("json-lines", firstLine, message, { help: "name the file .json" })];
  return { syntax: "jsonl", text, documents: [], problems, comments: () => [] };
}

/** A class, so that a million lines do not each need a closure. */
class LineDocument implements Document {
  readonly end: number;
  #root: Node | undefined;

  constructor(
    private readonly line: string,
    readonly start: number,
    readonly value: Value,
    readonly damaged: boolean,
    /** The whole text, if the line is strict JSON; its nodes are then made only as they are needed. */
    private readonly text?: string,
  ) {
    this.end = start + line.length;
  }

  tree(): Node {
    if (this.text !== undefined) this.#root ??= nodeAt(this.text, this.start, this.value);
    this.#root ??= shiftNode(jsonParser.parse(this.line).documents[0]?.tree() ?? leftOut(0), this.start);
    return this.#root;
  }
}
