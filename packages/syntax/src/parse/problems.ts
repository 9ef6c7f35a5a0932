import { MAX_NESTING } from "../model/limits.ts";
import { printable } from "../text/printable.ts";
import type { Edit, Range } from "../text/range.ts";
import type { Path } from "../value/pointer.ts";
import type { Parsed, ScalarNode, Syntax } from "./document.ts";
import type { Finding } from "./finding.ts";

type Details = Pick<Finding, "help" | "fix" | "related" | "path">;

const LONGEST_QUOTED = 40;

/** @param name the rule, without `syntax/` */
export function syntaxError(name: string, { start, end }: Range, message: string, details: Details = {}): Finding {
  return { rule: `syntax/${name}`, severity: "error", range: { start, end }, message, ...details };
}

/** A short piece of the file, in quotes, for a message. */
export function quoted(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text)}"`;
}

export const at = (offset: number): Range => ({ start: offset, end: offset });
export const replace = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
export const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
export const safeFix = (...edits: Edit[]): Finding["fix"] => ({ safe: true, edits });
export const unsafeFix = (...edits: Edit[]): Finding["fix"] => ({ safe: false, edits });

export function note({ start, end }: Range, message: string): Finding["related"] {
  return [{ range: { start, end }, message }];
}

export function inTextOrder(problems: readonly Finding[]): Finding[] {
  return problems.toSorted((a, b) => a.range.start - b.range.start);
}

/** @param path of the member, so that it ends with the key */
export function duplicateKey(path: Path, second: Range, first: Range): Finding {
  return syntaxError("duplicate-key", second, `duplicate key ${quoted(String(path.at(-1)))}`, {
    path,
    help: "remove or rename one of the two",
    related: note(first, "first written here"),
  });
}

export const isDuplicateKey = ({ rule }: Finding): boolean => rule === "syntax/duplicate-key";

export function tooDeep(range: Range): Finding {
  return syntaxError("too-deep", range, `the document is nested more than ${MAX_NESTING} levels deep`);
}

/** Unwinds a recursive reader that has met a limit; the parser catches it and answers with `refused`. */
export class Refusal extends Error {
  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}

export function refused(syntax: Syntax, text: string, refusal: Finding): Parsed {
  return { syntax, text, documents: [], problems: [refusal], refusal, comments: () => [] };
}

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  "\0": "NUL",
  "\t": "tab",
  "\x1b": "escape",
  "\u00a0": "no-break space",
  "\u200b": "zero-width space",
  "\ufeff": "byte-order mark",
};

/** Of the text's first character: `U+00A0 (no-break space)`. */
export function codePointName(text: string): string {
  const name = CHARACTER_NAMES[text.charAt(0)];
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}${name ? ` (${name})` : ""}`;
}

/** Characters that look like spaces, or like nothing, between tokens. */
export function invisibleCharacters(run: string, range: Range): Finding {
  const spaces = run.replace(/\ufeff|\S/g, "").replace(/./gs, " ");
  return syntaxError("invalid", range, `the invisible character ${codePointName(run)} is not allowed here`, {
    help: spaces ? "replace it with a plain space" : "remove it",
    fix: safeFix(replace(range, spaces)),
  });
}

/** Stands in the tree for a value that is missing. */
export function leftOut(offset: number): ScalarNode {
  return { kind: "scalar", start: offset, end: offset, value: null, style: "plain" };
}
