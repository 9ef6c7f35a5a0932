import { printable } from "../text/printable.ts";
import type { Range } from "../text/range.ts";
import type { Finding } from "./finding.ts";
import { codePointName, insert, replace, syntaxError, unsafeFix } from "./problems.ts";

/**
 * One finding for all the unknown escapes in a string, as they have one cause: a path or a pattern was pasted in.
 * @param offsets of their backslashes
 */
export function badEscape(text: string, body: Range, offsets: readonly number[]): Finding {
  const [start = body.start] = offsets;
  const range = { start, end: Math.min(start + 2, body.end) };
  const written = printable(text.slice(range.start, range.end));
  const message =
    written === "\\u" ? "\\u must be followed by a character's code in hex" : `${written} is not an escape`;
  if (offsets.every((offset) => text[offset + 1] === "'")) {
    const edits = offsets.map((offset) => replace({ start: offset, end: offset + 1 }, ""));
    return syntaxError("escape", range, message, { help: "remove the backslash", fix: { safe: true, edits } });
  }
  const raw = text.slice(body.start, body.end);
  // In C:\new\dir the \n is no line break either.
  const doubled = /^(?:[A-Za-z]:|\.\.?)\\/.test(raw)
    ? [...raw.matchAll(/\\./g)].filter(([pair]) => !/[\\"]$/.test(pair)).map(({ index }) => body.start + index)
    : offsets;
  const fix = { safe: false, edits: doubled.map((offset) => insert(offset, "\\")) };
  return syntaxError("escape", range, message, { help: "to mean a backslash, write it twice", fix });
}

/** One finding for all the control characters in a string. */
export function unescapedControl(text: string, offsets: readonly number[]): Finding {
  const [start = 0] = offsets;
  const edits = offsets.map((offset) => replace({ start: offset, end: offset + 1 }, printable(text.charAt(offset))));
  const message = `the character ${codePointName(text.charAt(start))} must be escaped in a string`;
  const help = `write it as ${edits[0]?.text}`;
  return syntaxError("escape", { start, end: start + 1 }, message, { help, fix: { safe: true, edits } });
}

/** Leaves out the commas and closing brackets at the end, but for the brackets that the string itself opened. */
export function endBeforePunctuation(body: string): number {
  let end = body.length;
  while (end > 0 && " \t,]}".includes(body.charAt(end - 1))) end--;
  const kept = body.slice(0, end);
  let open = kept.split(/[[{]/).length - kept.split(/[\]}]/).length;
  for (let offset = end; open > 0 && offset < body.length; offset++) {
    if (body[offset] !== "]" && body[offset] !== "}") continue;
    end = offset + 1;
    open--;
  }
  return end;
}

/** @param range from the opening quote to where the closing one seems to belong */
export function unclosedString(text: string, range: Range): Finding {
  const { start, end } = range;
  const quote = text[start] === "'" ? "'" : '"';
  const isEscaped = text.endsWith(`\\${quote}`, end);
  return syntaxError("unclosed", range, "this string is never closed", {
    help: isEscaped ? "the backslash escapes the last quote; write it as \\\\" : "add the closing quote",
    fix: text[end - 1] === "\\" ? undefined : unsafeFix(isEscaped ? insert(end - 1, "\\") : insert(end, quote)),
  });
}

const SEGMENT = String.raw`\\[a-z][a-z\d][\w.-]*(?: [\w.-]+)?`;
/** After another letter than a usual drive's, one segment is too little: "Q:\nwhy" is no path. */
const WINDOWS_PATH = String.raw`^(?:[C-Hc]:|\.\.?|%\w+%|[A-Za-z]:${SEGMENT})(?:${SEGMENT})+$`;

/** A Windows path in double quotes whose backslashes all happen to be escapes, so that no reader complains. */
export function escapedPath(text: string, body: Range): Finding | undefined {
  if (body.end - body.start > 300 || !/[:.%]\\/.test(text.slice(body.start, body.start + 40))) return undefined;
  const raw = text.slice(body.start, body.end);
  if (!new RegExp(WINDOWS_PATH).test(raw)) return undefined;
  const start = body.start + raw.indexOf("\\");
  const written = text.slice(start, start + 2);
  const meaning = written === "\\t" ? "a tab" : written === "\\n" ? "a line break" : "a control character";
  const quotes = [body.start - 1, body.end].map((offset) => replace({ start: offset, end: offset + 1 }, "'"));
  return {
    rule: "syntax/path-escape",
    severity: "warning",
    range: { start, end: start + 2 },
    message: `in this path, ${written} is read as ${meaning}`,
    help: "use single quotes, in which a backslash is ordinary text",
    fix: unsafeFix(...quotes),
  };
}
