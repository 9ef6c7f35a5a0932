import type { Range } from "../../text/range.ts";
import { insert, replace } from "../problems.ts";
import type { Mistake } from "./scanner.ts";
import type { Scalar, Written } from "./written.ts";

export const charAt = (start: number): Range => ({ start, end: start + 1 });

export const rewrite = (range: Range, text: string, safe = false): Mistake["fix"] => ({
  safe,
  edits: [replace(range, text)],
});

export const add = (offset: number, text: string, safe = false): Mistake["fix"] => ({
  safe,
  edits: [insert(offset, text)],
});

const inQuotes = (text: string): string => (/["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`);

export const COLON_IN_TEXT = 'text without quotes cannot hold ": " or end with ":", which marks a key in YAML';

const MEANINGS: Readonly<Record<string, string>> = {
  "*": "starts an alias",
  "&": "starts an anchor",
  "!": "starts a tag",
  "|": "starts a block of text",
  ">": "starts a block of text",
  "-": "starts a list item",
  "?": "starts a key",
  "@": "is reserved",
  "`": "is reserved",
  "%": "is reserved",
};

/** `at` is the character that unquoted text may not hold; its first one, unless given. */
export function needsQuotes(value: Scalar, at = value.start): Mistake {
  const char = value.text.charAt(at - value.start);
  const meaning = MEANINGS[char] ? `, which ${MEANINGS[char]} in YAML` : "";
  let message = `text without quotes cannot start with "${char}"${meaning}`;
  if (char === ":") message = COLON_IN_TEXT;
  else if (at > value.start) message = `between brackets, text without quotes cannot hold "${char}"`;
  const fix = rewrite(value, inQuotes(value.text), /^[@`%]|^\*[.*/]/.test(value.text) && char !== ":");
  return { rule: "syntax/needs-quotes", range: charAt(at), message, help: "put the text in quotes", fix };
}

function quoteEndsEarly(text: string, at: number): Mistake {
  const help =
    text[at] === "'" ? "write '' for a quote inside single quotes" : 'write \\" for a quote inside double quotes';
  return { rule: "syntax/needs-quotes", range: charAt(at), message: "this quote ends the text too early", help };
}

/** Something follows a complete `value` at `at`; `line` holds both. */
export function textAfterValue(text: string, value: Written, line: Scalar, at: number): Mistake {
  const range = { start: at, end: line.end };
  const rest = text.slice(at, line.end);
  if (rest === ",") {
    const message = "a comma separates entries only between brackets";
    return { rule: "syntax/invalid", range, message, help: "remove the comma", fix: rewrite(range, "", true) };
  }
  if (/^[\]}]+$/.test(rest) && value.kind !== "scalar") {
    const message = `this "${rest[0]}" closes nothing`;
    return { rule: "syntax/invalid", range, message, help: "remove it", fix: rewrite(range, "") };
  }
  if (/^:\S/.test(rest) && value.kind === "scalar") return missingSpace(at);
  if (value.kind === "alias") return needsQuotes(line);
  if (/[\r\n]/.test(line.text)) {
    return { rule: "syntax/invalid", range, message: "nothing but a comment may follow the value that ends here" };
  }
  if (value.kind === "scalar" && at === value.end && line.text.at(-1) === line.text[0] && rest.length > 1) {
    return { ...quoteEndsEarly(text, at - 1), fix: rewrite(line, inQuotes(line.text.slice(1, -1))) };
  }
  const message = `a value that starts with a ${value.kind === "scalar" ? "quote" : "bracket"} must end with it, but more follows`;
  const fix = rewrite(line, inQuotes(line.text));
  return { rule: "syntax/needs-quotes", range, message, help: "put the whole text in quotes", fix };
}

export function missingSpace(at: number, after: "colon" | "dash" = "colon"): Mistake {
  const message = `a space is missing after the ${after}`;
  return {
    rule: "syntax/missing-space",
    range: charAt(at),
    message,
    help: "add a space",
    fix: add(at + 1, " ", true),
  };
}

export function unclosedQuote(written: string, start: number): Mistake {
  const quote = written.charAt(0);
  const range = { start, end: start + written.length };
  const mistake = { rule: "syntax/unclosed", range, message: "this quote is never closed" };
  if (quote === '"' && /[^\\](?:\\\\)*\\"?$/.test(written)) {
    return { ...mistake, help: "a backslash escapes the quote after it; write \\\\ for a backslash" };
  }
  const mismatched = written.length > 1 && /["'”’]$/.test(written) && !written.endsWith(quote);
  const fix = mismatched ? rewrite(charAt(range.end - 1), quote) : add(range.end, quote);
  return { ...mistake, help: `end the text with ${quote}`, fix };
}

const closerOf = (text: string, opener: number): string => (text[opener] === "[" ? "]" : "}");

export function unclosedBracket(text: string, { start, end }: Range): Mistake {
  const closer = closerOf(text, start);
  return {
    rule: "syntax/unclosed",
    range: charAt(start),
    message: `this "${text[start]}" is never closed`,
    help: `add "${closer}" after the last entry`,
    fix: add(end, closer),
    related: [{ range: { start: end, end }, message: "its entries end here" }],
  };
}

export function wrongCloser(text: string, opener: number, at: number): Mistake {
  const closer = closerOf(text, opener);
  return {
    rule: "syntax/unclosed",
    range: charAt(at),
    message: `"${text[opener]}" is closed by "${closer}", not by "${text[at]}"`,
    help: `write "${closer}"`,
    fix: rewrite(charAt(at), closer),
    related: [{ range: charAt(opener), message: "it opens here" }],
  };
}

export function extraComma(at: number): Mistake {
  const range = charAt(at);
  return {
    rule: "syntax/invalid",
    range,
    message: "there is no entry before this comma",
    help: "remove the comma",
    fix: rewrite(range, ""),
  };
}

export function missingComma(text: string, previousEnd: number, at: number): Mistake {
  const quote = text.charAt(at - 1);
  if (/^["']\w$/.test(text.slice(at - 1, at + 1)) && at === previousEnd) {
    return { ...quoteEndsEarly(text, at - 1), fix: add(at - 1, quote === "'" ? "'" : "\\") };
  }
  const message = "a comma is missing before this entry";
  return {
    rule: "syntax/missing-comma",
    range: charAt(at),
    message,
    help: "add a comma",
    fix: add(previousEnd, ","),
  };
}

export function unknownEscape(written: string, at: number, body: string, bodyStart: number): Mistake {
  const mistake = {
    rule: "syntax/escape",
    range: { start: at, end: at + written.length },
    message: `${written} is not an escape that YAML knows`,
  };
  if (written === "\\'") return { ...mistake, help: "remove the backslash", fix: rewrite(charAt(at), "", true) };
  const whole = { start: bodyStart - 1, end: bodyStart + body.length + 1 };
  return /\\["\\]|[\r\n]/.test(body)
    ? { ...mistake, help: "write \\\\ for a backslash", fix: add(at, "\\") }
    : {
        ...mistake,
        help: "use single quotes, in which a backslash is ordinary text",
        fix: rewrite(whole, inQuotes(body)),
      };
}

export function badBlockHeader({ start, end }: Range): Mistake {
  const message = 'only "-" or "+" and one digit from 1 to 9 may follow the "|" or ">" of a block of text';
  return { rule: "syntax/invalid", range: { start, end }, message };
}

export function overlongBlankLine(range: Range): Mistake {
  const message = "this blank line has more spaces than the first line of the text below it";
  return { rule: "syntax/indentation", range, message, help: "remove the spaces", fix: rewrite(range, "") };
}

export function undeclaredHandle(handle: string, start: number): Mistake {
  const range = { start, end: start + handle.length };
  const help = "declare it with a %TAG directive, or put the text in quotes";
  return { rule: "syntax/invalid", range, message: `the tag handle ${handle} is not declared`, help };
}

export function repeatedProperty(kind: "anchor" | "tag", { start, end }: Range): Mistake {
  return { rule: "syntax/invalid", range: { start, end }, message: `a value can have only one ${kind}` };
}

export function controlCharacter(text: string, at: number): Mistake {
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(2, "0");
  const help = `remove it, or write \\x${code} inside double quotes`;
  return {
    rule: "syntax/invalid",
    range: charAt(at),
    message: `YAML does not allow the control character U+00${code}`,
    help,
  };
}
