import {
  type Finding,
  insert,
  lineEndOf,
  type Path,
  printable,
  type Range,
  replace,
  writeKey,
} from "@schemafit/syntax";
import { shorten } from "../../explain/phrases.ts";
import type { SlipContext } from "./context.ts";
import { afterLineEnd, covers, wholeLines } from "./offsets.ts";
import type { Slip } from "./slip.ts";

export interface Header extends Range {
  readonly isList: boolean;
  /** As written, without the brackets. */
  readonly name: string;
  /** The name's last part. */
  readonly key: Range;
}

const KEYS_TRIED = 6;
const PART = String.raw`(?:[\w-]+|"[^"\r\n]*"|'[^'\r\n]*')`;
const HEADER = String.raw`^([ \t]*)(\[\[?)([ \t]*(?:${PART}[ \t]*\.[ \t]*)*)(${PART})[ \t]*\]\]?(?=[ \t]*(?:#|$))`;

export function headersOf({ text, entries }: SlipContext): Header[] {
  // A line inside a string or a list can look like a header.
  const values = entries.filter(({ node, parent }) => node.style !== "table" && parent?.node.style === "table");
  return [...text.matchAll(new RegExp(HEADER, "gm"))].flatMap((match) => {
    const [whole, margin = "", opener = "", parents = "", last = ""] = match;
    const start = match.index + margin.length;
    const keyStart = start + opener.length + parents.length;
    const key = { start: keyStart, end: keyStart + last.length };
    if (values.some(({ node }) => node.start < start && start < node.end)) return [];
    return { start, end: match.index + whole.length, isList: opener === "[[", name: (parents + last).trim(), key };
  });
}

export const headerName = (path: Path): string =>
  path.flatMap((step) => (typeof step === "string" ? writeKey(step, "toml") : [])).join(".");

const shown = ({ name }: Header): string => printable(shorten(name));

function otherBrackets(odd: readonly Header[], cost: number): Slip[] {
  const [first] = odd;
  if (!first) return [];
  const edits = odd.flatMap(({ start, end }) =>
    first.isList
      ? [replace({ start, end: start + 1 }, ""), replace({ start: end - 1, end }, "")]
      : [insert(start, "["), insert(end, "]")],
  );
  const name = shown(first);
  const words = () =>
    first.isList
      ? { message: `[[${name}]] starts a list of tables, but ${name} is one table`, help: `write [${name}]` }
      : { message: `[${name}] starts one table, but ${name} is a list of tables`, help: `write [[${name}]]` };
  return [{ edits, cost, range: first.key, rule: "syntax/duplicate-key", words }];
}

/** Where the lines under a header end, without the blank lines and comments that lead to the next. */
export function bodyEnd(text: string, headers: readonly Header[], from: number): number {
  const body = text.slice(from, headers.find(({ start }) => start >= from)?.start);
  const lines = [...body.matchAll(/^[ \t]*[^\s#].*|^(?<![\r\n]).*/gm)];
  const last = lines.at(-1);
  return from + (last ? last.index + last[0].length : 0);
}

/** The keys under a repeated header go to the first, and the header goes. */
function merged(text: string, headers: readonly Header[], first: Header, second: Header, finding: Finding): Slip[] {
  const end = bodyEnd(text, headers, second.end);
  const body = text.slice(second.end, end);
  const isNext = headers[headers.indexOf(first) + 1] === second;
  const moved = /^[ \t]*#/.test(body) ? lineEndOf(text) + body.trimStart() : body.replace(/^[ \t]+/, "");
  const edits = isNext
    ? [
        replace(
          { start: second.start, end: /^[\r\n]/.test(body) || !body ? afterLineEnd(text, second.end) : second.end },
          "",
        ),
      ]
    : [
        insert(bodyEnd(text, headers, first.end), moved),
        replace({ start: second.start, end: afterLineEnd(text, end) }, ""),
      ];
  const words = () => ({
    message: `the table [${shown(second)}] is defined twice`,
    help: body.trim() ? "move these keys under the first header" : "remove this header",
  });
  return [{ edits, cost: 1, range: finding.range, rule: finding.rule, words }];
}

/** The keys of a list's next table follow those of the last, with no header between them. */
function missingHeader(context: SlipContext, headers: readonly Header[], finding: Finding): Slip[] {
  const { text } = context;
  const header = headers.findLast(({ start }) => start < finding.range.start);
  const table = context.subjectOf(finding)?.parent?.node;
  if (!header?.isList || table?.kind !== "object" || table.start !== header.start) return [];
  const words = () => ({
    message: `a header is missing: this key starts another table of the list ${shown(header)}`,
    help: `put [[${shown(header)}]] above it`,
  });
  return table.members
    .slice(1)
    .filter(({ keyRange }) => keyRange.start <= finding.range.start)
    .slice(-KEYS_TRIED)
    .map(({ key, keyRange }) => {
      const { start } = wholeLines(text, keyRange);
      const isFirstKey = key === table.members[0]?.key;
      const followsGap = /\n[ \t]*\r?\n$/.test(text.slice(Math.max(0, start - 80), start));
      const edits = [insert(start, `[[${header.name}]]${lineEndOf(text)}`)];
      const cost = 2 - Number(isFirstKey) - Number(followsGap) / 2;
      return { edits, cost, range: keyRange, rule: finding.rule, needsTwoErrors: !isFirstKey, words };
    });
}

/** `[bin]` for `[[bin]]` and the reverse, and a table that is opened twice. */
export function headerSlips(context: SlipContext, finding: Finding): Slip[] {
  const isDuplicate = finding.rule === "syntax/duplicate-key";
  if (!isDuplicate && context.subjectOf(finding)?.node.style !== "table") return [];
  const headers = headersOf(context);
  const blamed = headers.find((header) => covers(header, finding.range.start));
  if (!blamed) return isDuplicate ? missingHeader(context, headers, finding) : [];
  const namesakes = headers.filter(({ name }) => name === blamed.name);
  const [lists, tables] = [true, false].map((isList) => namesakes.filter((each) => each.isList === isList));
  if (!lists || !tables) return [];
  if (lists.length > 0 && tables.length > 0) return otherBrackets(tables, 0);
  const wantsList = finding.path !== undefined && context.expects(finding.path, "array");
  if (!isDuplicate) return wantsList === blamed.isList ? [] : otherBrackets(namesakes, 1);
  const first = namesakes.findLast(({ start }) => start < blamed.start);
  // Where the schema takes a table as well as a list, the merge is the smaller change.
  return [
    ...(wantsList ? otherBrackets(tables, 1.5) : []),
    ...(first ? merged(context.text, headers, first, blamed, finding) : []),
  ];
}
