import type { Range } from "../text/range.ts";
import type { Finding } from "./finding.ts";
import { note, syntaxError } from "./problems.ts";

export interface Conflicts {
  /** One for each conflict, and for each marker that was left behind alone. */
  readonly problems: readonly Finding[];
  /** The text with the markers and the incoming side turned to spaces: it should parse, and offsets stay. */
  readonly text: string;
}

const MARKER = /^(?:(?:<{7}|\|{7}|>{7})(?: .*)?|={7})$/gm;

/** Finds Git's merge-conflict markers. Ask only about a text that failed to parse: a string may hold such lines. */
export function findConflicts(text: string): Conflicts | undefined {
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return undefined;
  const groups: Range[][] = [];
  let open: Range[] | undefined;
  for (const { 0: line, index } of text.matchAll(MARKER)) {
    if (!open || line.startsWith("<")) {
      open = [];
      groups.push(open);
    }
    open.push({ start: index, end: index + line.length });
    if (line.startsWith(">")) open = undefined;
  }
  const problems: Finding[] = [];
  let resolved = "";
  const blank = ({ start, end }: Range): void => {
    resolved += text.slice(resolved.length, start) + text.slice(start, end).replace(/[^\r\n]/g, " ");
  };
  for (const [first, ...rest] of groups) {
    if (!first) continue;
    const last = rest.at(-1);
    blank(first);
    if (rest[0] && last) blank({ start: rest[0].start, end: last.end });
    problems.push(
      syntaxError("merge-conflict", first, "the file has an unresolved merge conflict", {
        help: "keep the lines that belong, and delete the others and the markers",
        related: last && note(last, "the conflict ends here"),
      }),
    );
  }
  return problems.length > 0 ? { problems, text: resolved + text.slice(resolved.length) } : undefined;
}
