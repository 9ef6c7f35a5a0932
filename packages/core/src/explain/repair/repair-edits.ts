import {
  type Edit,
  type Located,
  type Member,
  type Node,
  type Parsed,
  type Range,
  writeKey,
  writeScalar,
} from "@schemafit/syntax";
import type { Repair } from "../mistake.ts";

/** `word` in the quotes that stand at `range`, when it needs no escape in them. */
function inSameQuotes(text: string, range: Range, word: string): string | undefined {
  const mark = text[range.start] ?? "";
  return /["']/.test(mark) && /^[^"'\\\p{Cc}]*$/u.test(word) ? `${mark}${word}${mark}` : undefined;
}

const at = ({ start, end }: Range, text: string): Edit => ({ start, end, text });

// Insertions, so that the edit neither repeats the value, which may be secret, nor touches its bytes.
const around = ({ start, end }: Range, open: string, close: string): Edit[] => [
  { start, end: start, text: open },
  { start: end, end, text: close },
];

export function renameEdits({ text, syntax }: Parsed, member: Member, meant: string): Edit[] {
  const { keyRange } = member;
  // A key that was written bare stays bare if it can, even where a cautious writer would quote it.
  const isBare =
    !/["']/.test(text[keyRange.start] ?? "") && /^[A-Za-z_]\w*$/.test(meant) && !/^(?:true|false|null)$/i.test(meant);
  const spelling = (range: Range): string =>
    inSameQuotes(text, range, meant) ?? (isBare ? meant : writeKey(meant, syntax));
  return [keyRange, ...(member.repeatedAt ?? [])].map((range) => at(range, spelling(range)));
}

function wrapEdits({ text, syntax }: Parsed, node: Node): Edit[] | undefined {
  if (node.style === "table" || (node.style === "block" && syntax === "yaml")) return undefined;
  const isPlainYaml = syntax === "yaml" && node.style === "plain";
  if (!isPlainYaml || !/[,[\]{}\r\n]/.test(text.slice(node.start, node.end))) return around(node, "[", "]");
  return [at(node, `[${JSON.stringify(node.value)}]`)];
}

/** The edits for a repair, in the file's own style; none where the value is shared through a YAML alias. */
export function repairEdits(
  parsed: Parsed,
  { node, usedAt }: Located,
  repair: Repair,
  isSecret: boolean,
): Edit[] | undefined {
  const { text, syntax } = parsed;
  const { kind, value } = repair;
  if (kind === "wrap") return usedAt || isSecret ? undefined : wrapEdits(parsed, node);
  if (node.kind !== "scalar" || node.style === "block") return undefined;
  if (kind === "quote") return around(node, '"', '"').filter(() => /^[\w.+-]+$/.test(text.slice(node.start, node.end)));
  if (kind === "unquote") {
    const { start, end } = node;
    if (node.style === "plain") return undefined;
    if (isSecret) return [at({ start, end: start + 1 }, ""), at({ start: end - 1, end }, "")];
    return [at(node, typeof value === "boolean" ? String(value) : String(node.value))];
  }
  if (isSecret || typeof value === "object") return undefined;
  return [
    at(
      node,
      (typeof value === "string" && inSameQuotes(text, node, value)) || writeScalar(value, syntax, { inFlow: true }),
    ),
  ];
}
