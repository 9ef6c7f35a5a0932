import { applyEdits, type Range } from "../../text/range.ts";
import { findConflicts } from "../conflicts.ts";
import type { Node } from "../document.ts";
import { findFence, findFenceInProse } from "../fence.ts";
import type { Finding } from "../finding.ts";
import { at, inTextOrder, isDuplicateKey, note, replace, safeFix, syntaxError, unsafeFix } from "../problems.ts";
import { readBareValue } from "./bare.ts";
import { Cursor, type ReadOptions } from "./cursor.ts";
import { parseJsonFast } from "./fast.ts";
import { readValue, startsValue } from "./values.ts";

export interface Reading {
  readonly root: Node | undefined;
  readonly problems: readonly Finding[];
  readonly comments: readonly Range[];
  readonly damaged: boolean;
}

interface Attempt extends Reading {
  readonly unbalanced: boolean;
}

/** The ranged parser, which recovers from mistakes. Throws a `Refusal` for nesting past the limit. */
export function readJson(text: string, options: ReadOptions): Reading {
  const first = readOnce(text, options);
  if (first.problems.every(isDuplicateKey)) return first;
  const fence = findFence(text, "JSON") ?? findFenceInProse(text, "JSON");
  if (fence) {
    const inside = readJson(fence.text, options);
    return { ...inside, problems: [fence.problem, ...inside.problems] };
  }
  const conflicts = findConflicts(text);
  if (!conflicts) return withBestBlame(first, text, options);
  const rest = withBestBlame(readOnce(conflicts.text, options), conflicts.text, options);
  const problems = inTextOrder([...conflicts.problems, ...(rest.damaged ? [] : rest.problems)]);
  return { ...rest, problems, damaged: true };
}

/** Counting brackets blames the outermost one. Indentation knows better, unless following it gives more errors. */
function withBestBlame(counted: Attempt, text: string, options: ReadOptions): Reading {
  if (!counted.unbalanced) return counted;
  // Each further reading of a huge text takes seconds, and one that was cut off has no bracket to blame.
  if (options.skims && !/[\]}]$/.test(text.trimEnd().slice(-1))) return withoutFixes(counted);
  const indented = /[\r\n][ \t]/.test(text) ? readOnce(text, { ...options, byIndent: true }) : counted;
  const best = indented.problems.length <= counted.problems.length ? indented : counted;
  return options.skims ? withoutFixes(best) : { ...best, problems: withTriedFixes(best.problems, text, options) };
}

const withoutFixes = (reading: Reading): Reading => ({
  ...reading,
  problems: reading.problems.map((each) => ({ ...each, fix: undefined })),
});

/** With a bracket astray, every fix rests on a guess: they are offered only if together they mend the text. */
function withTriedFixes(problems: readonly Finding[], text: string, options: ReadOptions): Finding[] {
  const edits = problems.flatMap(({ fix }) => fix?.edits ?? []);
  const mends = problems.every(({ fix }) => fix) && isWellFormed(applyEdits(text, edits), options);
  return problems.map((each) => ({ ...each, fix: mends && each.fix ? { ...each.fix, safe: false } : undefined }));
}

function isWellFormed(text: string, options: ReadOptions): boolean {
  if (parseJsonFast(text) !== undefined) return true;
  return readOnce(text, options).problems.every(isDuplicateKey);
}

function readOnce(text: string, options: ReadOptions): Attempt {
  const cursor = new Cursor(text, options);
  const root = readRoot(cursor);
  const { damaged, unbalanced } = cursor;
  // Keys that landed in the wrong object may only seem repeated.
  const problems = unbalanced ? cursor.problems.filter((each) => !isDuplicateKey(each)) : cursor.problems;
  return { root, problems: inTextOrder(problems), comments: cursor.scanner.comments, damaged, unbalanced };
}

function readRoot(cursor: Cursor): Node | undefined {
  const { token } = cursor;
  if (token.kind === "end") {
    const message = cursor.text.trim() === "" ? "the file is empty" : "the file holds no value";
    cursor.guess(syntaxError("invalid", at(0), message, { help: "an empty object is written {}" }));
    return undefined;
  }
  if (/^[[{\s]+\\"/.test(cursor.text.slice(token.start, token.start + 200))) {
    const start = cursor.text.indexOf("\\", token.start);
    const message = "the quotes are escaped, as if this JSON had been copied out of a string";
    cursor.guess(syntaxError("escape", { start, end: start + 2 }, message, { help: 'write " for each \\"' }));
    return undefined;
  }
  if (!startsValue(token) || (token.kind === "word" && !isLoneScalar(cursor))) {
    cursor.guess(syntaxError("invalid", { start: token.start, end: token.start + 1 }, notJson(cursor)));
    return undefined;
  }
  const root = readValue(cursor, undefined);
  if (cursor.token.kind !== "end") reportLeftover(cursor, root);
  return root;
}

function isLoneScalar({ token, next, options }: Cursor): boolean {
  const { finding } = readBareValue(token, options.dialect);
  return !finding || (next.kind === "end" && finding.rule !== "syntax/quotes");
}

function notJson({ text, token }: Cursor): string {
  const head = text.slice(token.start, token.start + 200);
  if (head.startsWith("<")) return "this is not JSON: it looks like HTML or XML";
  if (/^(?:---|- |[\w.-]+:\s)/.test(head)) return "this is not JSON: it looks like YAML";
  if (/^(?:export |module\.exports|const |var )/.test(head)) return "this is not JSON: it looks like JavaScript";
  return /^[\w.-]+ *=/.test(head)
    ? "this is not JSON: it looks like TOML"
    : 'expected a JSON value, such as "{" or "["';
}

function reportLeftover(cursor: Cursor, root: Node): void {
  const { token, next, text } = cursor;
  const related = note({ start: Math.max(root.start, root.end - 1), end: root.end }, "the document ends here");
  if (startsValue(token) && token.startsLine && !/[\r\n]/.test(text.slice(root.start, root.end))) {
    if (token.kind !== "word" || !readBareValue(token, "json").finding) {
      const help = "name the file .jsonl, or put the values in a list";
      const message = "a JSON file holds one value, but this one has a value on each line, as in JSON Lines";
      cursor.guess(syntaxError("json-lines", token, message, { help }));
      return;
    }
  }
  if (next.kind === "end" && !startsValue(token)) {
    const message = `unexpected "${text.slice(token.start, token.end)}" after the end of the document`;
    const fix = (token.kind === "," ? safeFix : unsafeFix)(replace(token, ""));
    const finding = syntaxError("invalid", token, message, { help: "remove it", fix });
    if (token.kind === ",") cursor.report(finding);
    else cursor.guess(finding);
  } else {
    const help = startsValue(token.kind === "," ? next : token)
      ? "to hold several values, put them in a list"
      : undefined;
    cursor.guess(syntaxError("invalid", token, "there is more text after the end of the document", { help, related }));
  }
  cursor.unbalanced ||= token.kind !== "," || next.kind !== "end";
}
