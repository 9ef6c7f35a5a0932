import { type Finding, insert, replace } from "@schemafit/syntax";
import { quote, subjectOf } from "../../../explain/phrases.ts";
import type { SlipContext } from "../context.ts";
import { type Entry, pathOf } from "../entries.ts";
import { wholeLines } from "../offsets.ts";
import type { Slip } from "../slip.ts";

const KEY_AND_REST = /^([\p{L}\d_$][\p{L}\d_$./-]*)(:(?!\/\/)(?=\S)| *= *| +|$)/u;

/** `sdk:flutter`, `mode enabled` and `mode = enabled` are text to YAML. */
function textForPair(context: SlipContext, subject: Entry, start: number): Slip[] {
  const { text } = context;
  const line = text.slice(start, wholeLines(text, { start, end: start }).end);
  const [, key, separator = ""] = KEY_AND_REST.exec(line) ?? [];
  const path = pathOf(subject);
  if (key === undefined || !context.expects(path, "object")) return [];
  const end = start + key.length;
  const outcome = `so ${subjectOf(path)} is read as text`;
  if (separator === ":") {
    const words = () => ({ message: `a space is missing after the colon, ${outcome}`, help: "add a space" });
    const range = { start: end, end: end + 1 };
    return [{ edits: [insert(end + 1, " ")], cost: 0.5, range, rule: "syntax/missing-space", words }];
  }
  const hasEquals = separator.includes("=");
  const isQuoted = /^["'[{]/.test(line.slice(key.length + separator.length));
  if (!hasEquals && !isQuoted && !context.declares(path, key)) return [];
  const words = () =>
    hasEquals
      ? { message: `a key is followed by ":" in YAML, not by "=", ${outcome}`, help: 'write ":"' }
      : { message: `a colon is missing after ${quote(key)}, ${outcome}`, help: 'add ":"' };
  const edit = hasEquals ? replace({ start: end, end: end + separator.length }, ": ") : insert(end, ":");
  return [{ edits: [edit], cost: 0.8, range: { start, end }, rule: "syntax/missing-colon", words }];
}

/** `- echo note: done` is a mapping to YAML, and so is `{{ name }}`. */
function pairForText(context: SlipContext, subject: Entry): Slip[] {
  const { node, member } = subject;
  if (node.kind !== "object" || node.members.length !== 1 || !subject.parent) return [];
  if (!context.expects(pathOf(subject), "string")) return [];
  const { text } = context;
  const end = Math.max(node.end, node.members[0]?.node.alias?.end ?? 0);
  const written = text.slice(node.start, end);
  const isPlaceholder = written.startsWith("{{");
  const hasWords = /\s/.test(node.members[0]?.key ?? "");
  if (/[\r\n]/.test(written) || (node.style === "flow" && !isPlaceholder)) return [];
  // One word before the colon is a key, unless nothing but text can stand here.
  if (!isPlaceholder && !hasWords && (member || context.expects(pathOf(subject), "object"))) return [];
  const mark = /["\\]/.test(written) ? "'" : '"';
  const doubled = mark === "'" ? [...written.matchAll(/'/g)].map(({ index }) => insert(node.start + index, "'")) : [];
  const cause = isPlaceholder ? '"{{" starts an object' : '": " makes it a key and a value';
  const words = () => ({
    message: `${subjectOf(pathOf(subject))} needs quotes: without them, ${cause}`,
    help: "put the whole text in quotes",
  });
  const edits = [insert(node.start, mark), ...doubled, insert(end, mark)];
  return [{ edits, cost: 0.8, range: { start: node.start, end }, rule: "syntax/needs-quotes", words }];
}

/** For a text that parses, where a missing or unquoted sign has changed the type of a value. */
export function punctuationSlips(context: SlipContext, finding: Finding): Slip[] {
  const subject = context.subjectOf(finding);
  if (!subject || subject.node.alias) return [];
  const { node, parent } = subject;
  if (node.kind === "scalar" && node.style === "plain" && typeof node.value === "string") {
    const before = context.text.slice(wholeLines(context.text, node).start, node.start);
    if (/^[ -]*$/.test(before)) return textForPair(context, subject, node.start);
  }
  return [subject, ...(parent?.node.start === subject.start ? [parent] : [])].flatMap((each) =>
    pairForText(context, each),
  );
}
