import type { Document, Node, Parsed, Parser } from "../document.ts";
import { Refusal, refused } from "../problems.ts";
import { parseJsonFast } from "./fast.ts";
import { lazyTree } from "./lazy-tree.ts";
import { readJson } from "./read.ts";
import { bracketSurplus } from "./skip.ts";
import type { Dialect } from "./token.ts";

/** A whole tree takes about ten times the memory of its text. */
const LONGEST_WITH_EAGER_TREE = 8_000_000;

export function parserOf(dialect: Dialect): Parser {
  return { parse: (text) => parseCutOff(text, dialect) ?? parseValid(text, dialect) ?? parseRanged(text, dialect) };
}

/** A huge text that leaves brackets open is read for its errors alone, since its value would take gigabytes. */
function parseCutOff(text: string, dialect: Dialect): Parsed | undefined {
  const surplus = text.length > LONGEST_WITH_EAGER_TREE ? bracketSurplus(text) : undefined;
  if (!surplus || (surplus["}"] === 0 && surplus["]"] === 0)) return undefined;
  const parsed = parseRanged(text, dialect, true);
  return parsed.documents.every(({ damaged }) => damaged) ? parsed : undefined;
}

function parseValid(text: string, dialect: Dialect): Parsed | undefined {
  const value = parseJsonFast(text);
  if (value === undefined) return undefined;
  let root: Node | undefined;
  const tree = (): Node => {
    if (text.length <= LONGEST_WITH_EAGER_TREE) root ??= readJson(text, { dialect }).root;
    root ??= lazyTree(text, value);
    return root;
  };
  const document: Document = { start: 0, end: text.length, value, damaged: false, tree };
  return { syntax: dialect, text, documents: [document], problems: [], comments: () => [] };
}

/** For a text that `parseJsonFast` has turned down. */
export function parseRanged(text: string, dialect: Dialect, dropsSkimmed = false): Parsed {
  try {
    const { root, problems, comments, damaged } = readJson(text, {
      dialect,
      skims: text.length > LONGEST_WITH_EAGER_TREE,
      dropsSkimmed,
    });
    const documents = root ? [{ start: 0, end: text.length, value: root.value, damaged, tree: () => root }] : [];
    return { syntax: dialect, text, documents, problems, comments: () => comments };
  } catch (error) {
    if (error instanceof Refusal) return refused(dialect, text, error.finding);
    throw error;
  }
}

export const jsonParser = parserOf("json");
export const jsoncParser = parserOf("jsonc");
