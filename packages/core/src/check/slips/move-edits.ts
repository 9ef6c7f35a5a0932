import { type Edit, insert, lineEndOf, type Range, replace, writeKey } from "@schemafit/syntax";
import type { SlipContext } from "./context.ts";
import { ancestry, childrenOf, type Entry, endOf, pathOf } from "./entries.ts";
import { afterLineEnd, wholeLines } from "./offsets.ts";
import { bodyEnd, headerName, headersOf } from "./toml-headers.ts";

/** Members that follow one another in an object, and where they go: into `target`, or into its new member `newKey`. */
export interface Move extends Range {
  readonly first: Entry;
  readonly members: readonly Entry[];
  readonly target: Entry;
  readonly newKey?: string;
}

const marginAt = (text: string, offset: number): string =>
  text.slice(wholeLines(text, { start: offset, end: offset }).start, offset);

const startsLine = (text: string, offset: number): boolean => /^[ \t]*$/.test(marginAt(text, offset));

/** Changes the margin of every line but the first. */
const reindented = (block: string, from: string, to: string): string =>
  block.replace(/(?<=[\r\n])[ \t]*(?=\S)/g, (margin) =>
    margin.startsWith(from) ? to + margin.slice(from.length) : margin,
  );

/** The member of the target that the moved ones will follow: the one that they come out of, or else the last. */
function anchorOf({ first, target }: Move): Entry | undefined {
  return ancestry(first.parent).find(({ parent }) => parent?.node === target.node) ?? childrenOf(target).at(-1);
}

function betweenBraces({ text, parsed }: SlipContext, move: Move): Edit[] | undefined {
  const { first, start, end, target, newKey } = move;
  const siblings = first.parent ? childrenOf(first.parent) : [];
  const [before, after] = [siblings.findLast((each) => each.start < start), siblings.find((each) => each.start > end)];
  const margin = startsLine(text, start) ? marginAt(text, start) : undefined;
  const [block, lineEnd] = [text.slice(start, end), lineEndOf(text)];
  if (newKey !== undefined) {
    const opener = `${writeKey(newKey, parsed.syntax)}${parsed.syntax === "toml" ? " =" : ":"} {`;
    if (margin === undefined) return [insert(start, `${opener} `), insert(end, " }")];
    const inner = margin + (/^[ \t]+/m.exec(text)?.[0] ?? "  ");
    return [replace(move, `${opener}${lineEnd}${inner}${reindented(block, margin, inner)}${lineEnd}${margin}}`)];
  }
  if (target.node.style !== "flow" || !first.parent) return undefined;
  const whole = { start: first.parent.node.start + 1, end: first.parent.node.end - 1 };
  const cut = replace(before ? { start: endOf(before), end } : after ? { start, end: after.start } : whole, "");
  const anchor = anchorOf(move);
  if (!anchor) return [cut, insert(target.node.start + 1, ` ${block} `)];
  if (!startsLine(text, anchor.start)) return [cut, insert(endOf(anchor), `, ${block}`)];
  const newMargin = marginAt(text, anchor.start);
  return [cut, insert(endOf(anchor), `,${lineEnd}${newMargin}${reindented(block, margin ?? "", newMargin)}`)];
}

/** The members' lines, with the comment lines right above them. */
function ownLines(text: string, move: Move): Range {
  const lines = wholeLines(text, move);
  let { start } = lines;
  while (start > 0) {
    const above = wholeLines(text, { start: start - (text.startsWith("\r\n", start - 2) ? 2 : 1), end: start - 1 });
    // A comment that opens the file, or names its schema, is not about the first key.
    if (above.start === 0 || !/^[ \t]*#(?!:|.*\$schema)/.test(text.slice(above.start, above.end))) break;
    start = above.start;
  }
  return { start, end: lines.end };
}

function cutLines(text: string, { start, end }: Range): Edit {
  if (end < text.length || start === 0) return replace({ start, end: afterLineEnd(text, end) }, "");
  return replace({ start: start - lineEndOf(text).length, end }, "");
}

function inYaml(context: SlipContext, move: Move): Edit[] | undefined {
  const { text, outline } = context;
  const { start, target, newKey } = move;
  if (!startsLine(text, start)) return undefined;
  const [margin, lines, lineEnd] = [marginAt(text, start), ownLines(text, move), lineEndOf(text)];
  const at = (column: number): string =>
    reindented(lineEnd + text.slice(lines.start, lines.end), margin, " ".repeat(column));
  if (newKey !== undefined)
    return [replace(lines, `${margin}${writeKey(newKey, "yaml")}:${at(margin.length + outline.steps.key)}`)];
  if (target.node.style === "flow") return undefined;
  const anchor = anchorOf(move);
  const column = anchor ? marginAt(text, anchor.start).length : marginAt(text, target.start).length + outline.steps.key;
  const end = wholeLines(text, { start, end: endOf(anchor ?? target) }).end;
  if (end === lines.end) return [replace(lines, at(column).slice(lineEnd.length))];
  return [insert(end, at(column)), cutLines(text, lines)];
}

/** A table moves by the name in its headers and dotted keys. */
function renamedTable({ text }: SlipContext, { first, target, newKey }: Move): Edit[] | undefined {
  const spellings = first.member ? [first.member.keyRange, ...(first.member.repeatedAt ?? [])] : [];
  const inner = newKey ?? (target.parent?.node === first.parent?.node ? target.member?.key : undefined);
  if (inner !== undefined) return spellings.map(({ start }) => insert(start, `${writeKey(inner, "toml")}.`));
  if (first.parent?.parent?.node !== target.node) return undefined;
  const outer = `${writeKey(String(first.parent.step), "toml")}.`;
  if (!spellings.every(({ start }) => text.startsWith(outer, start - outer.length))) return undefined;
  return spellings.map(({ start }) => replace({ start: start - outer.length, end: start }, ""));
}

function inToml(context: SlipContext, move: Move): Edit[] | undefined {
  const { text } = context;
  const { first, members, start, target, newKey } = move;
  if (first.node.style === "table") return members.length === 1 ? renamedTable(context, move) : undefined;
  if (!startsLine(text, start)) return undefined;
  const [headers, lines, lineEnd] = [headersOf(context), ownLines(text, move), lineEndOf(text)];
  const block = text.slice(lines.start, lines.end);
  const ownHeader = ({ node }: Entry) => headers.find((header) => header.start === node.start);
  if (newKey !== undefined) {
    const opener = `[${headerName([...pathOf(target), newKey])}]${lineEnd}`;
    const end = bodyEnd(text, headers, lines.end);
    if (end === lines.end)
      return [
        insert(
          lines.start,
          (/\S[ \t]*(?:\r\n?|\n)$/.test(text.slice(Math.max(0, lines.start - 80), lines.start)) ? lineEnd : "") +
            opener,
        ),
      ];
    return [cutLines(text, lines), insert(end, lineEnd + lineEnd + opener + block)];
  }
  const hasOwnKeys = childrenOf(target).some((each) => each.start < (headers[0]?.start ?? 0));
  if (!target.parent && !hasOwnKeys)
    return [insert(headers[0]?.start ?? 0, block + lineEnd + lineEnd), cutLines(text, lines)];
  const from = target.parent ? ownHeader(target)?.end : 0;
  return from === undefined
    ? undefined
    : [insert(bodyEnd(text, headers, from), lineEnd + block), cutLines(text, lines)];
}

/** Nothing where the layout is one that the members cannot simply be lifted out of. */
export function moveEdits(context: SlipContext, move: Move): Edit[] | undefined {
  const style = move.first.parent?.node.style;
  return (style === "flow" ? betweenBraces : style === "block" ? inYaml : inToml)(context, move);
}
