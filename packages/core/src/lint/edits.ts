import {
  type Edit,
  insert,
  isObject,
  type Located,
  type Node,
  Opaque,
  type Parsed,
  type Range,
  replace,
  type Syntax,
  type Value,
  writeKey,
  writeScalar,
} from "@schemafit/syntax";

// Edits to the members and items of a tree. Each gives nothing where it would lose a comment or a YAML anchor, or
// where the layout is one that it does not know, such as a TOML table.

type Entry = readonly [container: Node, entry: Located];

function inlineValue(value: Value, syntax: Syntax): string {
  if (value instanceof Opaque) return `${value.tag} ${inlineValue(value.content, syntax)}`;
  if (Array.isArray(value)) return `[${value.map((item) => inlineValue(item, syntax)).join(", ")}]`;
  if (!isObject(value)) return writeScalar(value, syntax, { inFlow: true });
  const members = Object.entries(value).map(([key, held]) => inline({ key, value: held }, syntax));
  return `{ ${members.join(", ")} }`;
}

/** A member on one line. */
export function inline({ key, value }: { key: string; value: Value }, syntax: Syntax): string {
  return `${writeKey(key, syntax)}${syntax === "toml" ? " =" : ":"} ${inlineValue(value, syntax)}`;
}

const rangeOf = ({ node, member }: Located): Range => ({
  start: member?.keyRange.start ?? (node.alias ?? node).start,
  end: (node.alias ?? node).end,
});

/** A longer line is minified, and has no indentation to keep. */
const LONGEST_LINE = 400;

/** The part of the line before an offset. */
const lineBefore = (text: string, offset: number): string =>
  text
    .slice(Math.max(0, offset - LONGEST_LINE), offset)
    .split(/[\r\n]/)
    .at(-1) ?? "";

const matchAt = (pattern: RegExp, text: string, offset: number): string | undefined => {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
};

const newlineOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

function losesSomething({ text, syntax, comments }: Parsed, { start, end }: Range): boolean {
  if (syntax === "yaml" && /(?:^|[\s[{,])&\S/.test(text.slice(start, end))) return true;
  return comments().some((comment) => comment.start < end && comment.end > start);
}

/** Deletes a range with the spaces after it, and with its line if nothing else is on it. */
function erase(text: string, { start, end }: Range): Edit {
  const before = lineBefore(text, start);
  const rest = matchAt(/[ \t]*(?:\r\n?|\n|$)/y, text, end);
  if (rest === undefined) return replace({ start, end: end + (matchAt(/[ \t]*/y, text, end)?.length ?? 0) }, "");
  const kept = before.trimEnd().length;
  return replace({ start: start - before.length + kept, end: kept === 0 ? end + rest.length : end }, "");
}

function entriesOf(container: Node): Range[] {
  if (container.kind === "array") return container.items.map((node) => rangeOf({ node }));
  return container.kind === "object" ? container.members.map((member) => rangeOf({ node: member.node, member })) : [];
}

function cutFromFlow(text: string, range: Range, previous: Range | undefined): Edit[] | undefined {
  const comma = matchAt(/[ \t]*,/y, text, range.end);
  if (comma !== undefined) return [erase(text, { start: range.start, end: range.end + comma.length })];
  if (!previous) return [erase(text, range)];
  const gap = text.slice(previous.end, range.start);
  const isEndOfLine = matchAt(/[ \t]*(?:[\r\n\]}]|$)/y, text, range.end) !== undefined;
  if (/^\s*,\s*$/.test(gap) && isEndOfLine) return [replace({ start: previous.end, end: range.end }, "")];
  if (!gap.startsWith(",")) return undefined;
  return [replace({ start: previous.end, end: previous.end + 1 }, ""), erase(text, range)];
}

function cutFromBlock(text: string, container: Node, range: Range, isOnly: boolean): Edit[] | undefined {
  if (isOnly) return container.kind === "object" ? [replace(range, "{}")] : undefined;
  const before = lineBefore(text, range.start);
  if (container.kind === "array") {
    const dash = /^ *(- +)$/.exec(before)?.[1];
    return dash === undefined ? undefined : [erase(text, { start: range.start - dash.length, end: range.end })];
  }
  // After a dash, the next key moves up if it can; a dash that is left alone on its line is valid too.
  const gap = before.trim() === "" ? undefined : matchAt(/\s+(?=[^\s#])/y, text, range.end);
  return [gap === undefined ? erase(text, range) : replace({ start: range.start, end: range.end + gap.length }, "")];
}

function cut({ text }: Parsed, [container, entry]: Entry): Edit[] | undefined {
  const range = rangeOf(entry);
  const entries = entriesOf(container);
  if (container.style === "block") return cutFromBlock(text, container, range, entries.length === 1);
  const previous = entries[entries.findIndex(({ start }) => start === range.start) - 1];
  return container.style === "flow" ? cutFromFlow(text, range, previous) : undefined;
}

export function removeEntry(parsed: Parsed, container: Node, entry: Located): Edit[] | undefined {
  const range = rangeOf(entry);
  // An item's anchor or tag lies before its range.
  const hasProperties =
    parsed.syntax === "yaml" && /(?:^|[\s[,])[&!]\S*\s+$/.test(lineBefore(parsed.text, range.start));
  return hasProperties || losesSomething(parsed, range) ? undefined : cut(parsed, [container, entry]);
}

export function rewriteMember(parsed: Parsed, object: Node, member: Located, written: string): Edit[] | undefined {
  const range = rangeOf(member);
  return object.style === "table" || losesSomething(parsed, range) ? undefined : [replace(range, written)];
}

/** What separates a new entry from the one that starts at `offset`. */
function separatorAt(text: string, container: Node, offset: number): string {
  const before = lineBefore(text, offset);
  if (container.style === "block") return newlineOf(text) + " ".repeat(before.length);
  return before.trim() === "" ? `,${newlineOf(text)}${before}` : ", ";
}

export function insertMember({ text }: Parsed, object: Node, before: Located, written: string): Edit[] | undefined {
  const { start } = rangeOf(before);
  return object.style === "table" ? undefined : [insert(start, written + separatorAt(text, object, start))];
}

export function appendItem({ text, syntax }: Parsed, list: Node, value: Value): Edit[] | undefined {
  if (list.kind !== "array" || list.style === "table") return undefined;
  const written = inlineValue(value, syntax);
  const last = entriesOf(list).at(-1);
  if (!last) return [insert(list.start + 1, written)];
  if (list.style === "flow") return [insert(last.end, separatorAt(text, list, last.start) + written)];
  const endOfLine = last.end + (matchAt(/[^\r\n]*/y, text, last.end)?.length ?? 0);
  return [insert(endOfLine, `${separatorAt(text, list, list.start)}- ${written}`)];
}

export function moveMember(parsed: Parsed, from: Entry, [object, before]: Entry): Edit[] | undefined {
  const { text, syntax } = parsed;
  const { start, end } = rangeOf(from[1]);
  const written = text.slice(start, end);
  // An anchor must stay ahead of its aliases.
  if (from[0].style !== object.style || (syntax === "yaml" && /\s[&*]\S/.test(written))) return undefined;
  const [oldMargin = "", newMargin = ""] = [start, rangeOf(before).start].map((offset) =>
    object.style === "block" ? " ".repeat(lineBefore(text, offset).length) : /^\s*/.exec(lineBefore(text, offset))?.[0],
  );
  const shifted = written.replace(/(?<=\n)[ \t]*(?=\S)/g, (margin) => newMargin + margin.slice(oldMargin.length));
  const [removal, insertion] = [cut(parsed, from), insertMember(parsed, object, before, shifted)];
  return removal && insertion && [...removal, ...insertion];
}

export function unwrapList(parsed: Parsed, list: Node): Edit[] | undefined {
  const [item] = entriesOf(list);
  if (!item || list.style === "table") return undefined;
  if (list.style === "block") return [replace({ start: list.start, end: list.start + 1 }, " ")];
  const ends = [
    { start: list.start, end: item.start },
    { start: item.end, end: list.end },
  ];
  return ends.some((end) => losesSomething(parsed, end)) ? undefined : ends.map((end) => replace(end, ""));
}
