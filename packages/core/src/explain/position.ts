import type { Finding, Located, Range } from "@schemafit/syntax";

const LONGEST_UNDERLINE = 200;

/** A list or object is marked by its first line: underlining all of it would bury the other diagnostics. */
function firstLine(text: string, { start, end }: Range): Range {
  const line = /^[^\r\n]*/.exec(text.slice(start, Math.min(end, start + LONGEST_UNDERLINE)))?.[0] ?? "";
  return { start, end: start + line.trimEnd().length };
}

/** The value; its key when the value is left out, as in YAML's `key:`. */
export function valueRange(text: string, { node, member }: Located): Range {
  if (node.start === node.end && member) return member.keyRange;
  return node.kind === "scalar" && node.style !== "block"
    ? { start: node.start, end: node.end }
    : firstLine(text, node);
}

/** The key that owns a value; the value's start for the root or an item. */
export function ownerRange(text: string, located: Located): Range {
  // Behind an alias, the object is written at its anchor and not under this key.
  return located.member && !located.node.alias ? located.member.keyRange : valueRange(text, located);
}

/** For content that came through a YAML alias or merge, the note of where it is used. */
export function usageNote({ usedAt }: Located): Finding["related"] {
  return usedAt && [{ range: usedAt, message: "used here" }];
}
