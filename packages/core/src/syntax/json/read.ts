import type { Finding } from "../../finding.ts";
import type { Range } from "../../text/range.ts";
import { findConflicts } from "../conflicts.ts";
import type { Node } from "../document.ts";
import { at, inTextOrder, note, replace, safeFix, syntaxError, unsafeFix } from "../problems.ts";
import { readBareValue } from "./bare.ts";
import { Cursor, type ReadOptions } from "./cursor.ts";
import { readValue, startsValue } from "./values.ts";

export interface Reading {
  readonly root: Node | undefined;
  readonly problems: readonly Finding[];
  readonly comments: readonly Range[];
  readonly damaged: boolean;
}

/** The ranged parser, which recovers from mistakes. Throws a `Refusal` for nesting past the limit. */
export function readJson(text: string, options: ReadOptions): Reading {
  const first = readOnce(text, options);
  if (first.problems.length === 0) return first;
  const conflicts = findConflicts(text);
  if (!conflicts) return withBestBlame(first, text, options);
  const rest = withBestBlame(readOnce(conflicts.text, options), conflicts.text, options);
  const problems = inTextOrder([...conflicts.problems, ...(rest.damaged ? [] : rest.problems)]);
  return { ...rest, problems, damaged: true };
}

/** Counting brackets blames the outermost one. Indentation knows better, unless following it gives more errors. */
function withBestBlame(counted: ReturnType<typeof readOnce>, text: string, options: ReadOptions): Reading {
  if (!counted.unbalanced || !/[\r\n][ \t]/.test(text)) return counted;
  const indented = readOnce(text, { ...options, byIndent: true });
  return indented.problems.length <= counted.problems.length ? indented : counted;
}

function readOnce(text: string, options: ReadOptions): Reading & { readonly unbalanced: boolean } {
  const cursor = new Cursor(text, options);
  const root = readRoot(cursor);
  const { damaged, unbalanced } = cursor;
  const problems = unbalanced ? distrust(cursor.problems) : cursor.problems;
  return { root, problems: inTextOrder(problems), comments: cursor.scanner.comments, damaged, unbalanced };
}

/** With a bracket astray, keys may only seem repeated, and a comma may be missing only because of it. */
function distrust(problems: readonly Finding[]): Finding[] {
  return problems
    .filter(({ rule }) => rule !== "syntax/duplicate-key")
    .map((each) => (each.fix?.safe ? { ...each, fix: { ...each.fix, safe: false } } : each));
}

function readRoot(cursor: Cursor): Node | undefined {
  const { token } = cursor;
  if (token.kind === "end") {
    const message = cursor.text.trim() === "" ? "the file is empty" : "the file holds no value";
    cursor.guess(syntaxError("invalid", at(0), message, { help: "an empty object is written {}" }));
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
