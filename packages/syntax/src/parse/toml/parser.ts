import { findConflicts } from "../conflicts.ts";
import type { Parsed, Parser } from "../document.ts";
import { parseUnfenced } from "../fence.ts";
import { inTextOrder, isDuplicateKey, Refusal, refused } from "../problems.ts";
import { Cursor } from "./cursor.ts";
import { readStatements } from "./statements.ts";

/**
 * TOML 1.0 and 1.1. One pass gives the value and the tree: the libraries that give only a value round long floats,
 * cut times to milliseconds and take the 30th of February, and those with ranges stop at the first mistake.
 */
export const parser: Parser = { parse: (text) => parseUnfenced(text, "TOML", parse) };

function parse(text: string): Parsed {
  try {
    const parsed = read(text);
    const conflicts = parsed.problems.every((each) => isDuplicateKey(each) || each.severity !== "error")
      ? undefined
      : findConflicts(text);
    if (!conflicts) return parsed;
    const rest = read(conflicts.text);
    const separate = rest.documents.some(({ damaged }) => damaged) ? [] : rest.problems;
    const documents = rest.documents.map((document) => ({ ...document, damaged: true }));
    return { ...rest, text, documents, problems: inTextOrder([...conflicts.problems, ...separate]) };
  } catch (error) {
    if (error instanceof Refusal) return refused("toml", text, error.finding);
    throw error;
  }
}

function read(text: string): Parsed {
  const cursor = new Cursor(text);
  const root = readStatements(cursor);
  const { damaged, problems, comments } = cursor;
  const document = { start: 0, end: text.length, value: root.value, damaged, tree: () => root };
  return { syntax: "toml", text, documents: [document], problems: inTextOrder(problems), comments: () => comments };
}
