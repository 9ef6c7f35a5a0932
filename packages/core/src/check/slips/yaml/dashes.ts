import { type Edit, type Finding, insert, type Path, replace } from "@schemafit/syntax";
import { subjectOf } from "../../../explain/phrases.ts";
import type { SlipContext } from "../context.ts";
import { ancestry, childrenOf, type Entry, pathOf } from "../entries.ts";
import { placeName, type Slip } from "../slip.ts";
import { shiftEdits, suspectLines } from "./indentation.ts";
import { layoutOf } from "./layout.ts";
import { blockEnd, headOf, type Line, lineAt, neighbour, siblingEnds } from "./outline.ts";

const KEYS_TRIED = 8;
const rule = "syntax/indentation";

function listName(path: Path): string {
  const item = path.findLastIndex((step) => typeof step === "number");
  return item > 0 ? `the list ${placeName(path.slice(0, item))}` : "the list";
}

/** The dash goes into the line's indentation, or pushes the line and what belongs to it to the right. */
function withDash(context: SlipContext, line: Line, cost: number, isNextItem = false): Slip[] {
  const { outline, text } = context;
  const { levels } = layoutOf(outline, undefined, line.index);
  const above = neighbour(outline, line, -1);
  const isFirst = above?.opens === "entries" && line.indent >= above.indent + above.lead;
  const usual = isFirst ? above.indent + above.lead + outline.steps.item : undefined;
  const slip = (edits: Edit[], extra: number): Slip => ({
    edits,
    cost: cost + extra,
    range: headOf(text, line),
    rule,
    words: (path) => ({
      message: `a dash is missing: this line starts ${isFirst ? "an" : "a new"} item of ${listName(path)}`,
      help: 'put "- " before it',
    }),
  });
  const list = levels.findLast(({ kind, column }) => kind === "item" && column < line.indent);
  const column = !isFirst && list?.last.lead === line.indent - (list?.column ?? 0) ? list.column : line.indent - 2;
  const inMargin = replace({ start: line.start + column, end: line.start + column + 1 }, "-");
  const slips = column >= 0 ? [slip([inMargin], usual === undefined || usual === column ? 0 : 0.1)] : [];
  if (isNextItem) return slips;
  const last = (line.kind === "key" ? siblingEnds(outline, line).at(-1) : undefined) ?? blockEnd(outline, line);
  const pushed = shiftEdits(outline, { first: line, last, by: 2 }).filter(({ start }) => start > line.start);
  // Where the dash was deleted, the lines below still stand where they should.
  const alone = context.isDamaged ? [slip([insert(line.content, "- ")], 0)] : [];
  return [...alone, ...slips, slip([insert(line.content, "- "), ...pushed], isFirst ? 0.05 : 0.6)];
}

function withoutDash({ outline, text }: SlipContext, line: Line, cost: number): Slip[] {
  if (line.kind !== "item" || line.key === undefined) return [];
  const slip = (edits: Edit[], extra: number): Slip => ({
    edits,
    cost: cost + extra,
    range: headOf(text, line),
    rule,
    words: (path) => ({
      message: `this dash starts a list item, but the key after it belongs ${placeName(path.slice(0, -1))}`,
      help: "remove the dash",
    }),
  });
  const shift = { first: line, last: blockEnd(outline, line), by: -line.lead };
  const pulled = shiftEdits(outline, shift).filter(({ start }) => start > line.start);
  return [
    slip([replace({ start: line.content, end: line.content + line.lead }, ""), ...pulled], 0),
    slip([replace({ start: line.content, end: line.content + 1 }, " ")], 0.05),
  ];
}

/** `-name: x` is a key, and `-v1` a text. */
function gluedDash({ text }: SlipContext, lines: readonly Line[], outcome = ""): Slip[] {
  const glued = lines.filter(({ content }) => /^-[^-\s]/.test(text.slice(content, content + 2)));
  const [first] = glued;
  if (!first) return [];
  const words = () => ({ message: `a space is missing after the dash${outcome}`, help: "add a space" });
  const range = { start: first.content, end: first.content + 1 };
  return [
    {
      edits: glued.map(({ content }) => insert(content + 1, " ")),
      cost: 0,
      range,
      rule: "syntax/missing-space",
      words,
    },
  ];
}

/** For a syntax error. */
export function dashRepairs(context: SlipContext, { range }: Finding): Slip[] {
  const { outline } = context;
  const blamed = lineAt(outline, range.start);
  if (!blamed || blamed.kind === "none") return [];
  const bare = suspectLines(outline, blamed).filter(({ kind }) => kind !== "item");
  const mayBeItem = (line: Line): boolean => {
    const { levels } = layoutOf(outline, undefined, line.index);
    if (levels.some(({ kind, column }) => kind === "item" && column === line.indent)) return true;
    const [above, below] = [neighbour(outline, line, -1), neighbour(outline, line, 1)];
    if (above && above.opens !== "entries") return line === blamed && levels.some(({ kind }) => kind === "item");
    // A dash that cannot follow, or a line that is a dash's width deeper, shows the list's first item.
    return (
      (blamed.kind === "item" && line.indent >= blamed.indent) ||
      below?.indent === line.indent + 2 ||
      below?.kind === "item"
    );
  };
  return [
    ...bare.flatMap((line) => gluedDash(context, [line])),
    ...bare.filter(mayBeItem).flatMap((line) => withDash(context, line, 1.6)),
    ...withoutDash(context, blamed, 1.8),
  ];
}

/** An item without a dash is read as more text of the item above it. */
function foldedLines(context: SlipContext, { node, parent }: Entry): Slip[] {
  if (node.style !== "plain" || parent?.node.kind !== "array" || parent.node.style !== "block") return [];
  const lines = context.outline.lines.filter(
    ({ start, kind }) => start > node.start && start < node.end && kind === "text",
  );
  const each = lines.flatMap((line) => withDash(context, line, 1, true));
  return each[0] ? [{ ...each[0], edits: each.flatMap(({ edits }) => edits) }] : [];
}

/** Lines of text that were folded into one value, where a list is wanted. */
function eachLineAnItem({ outline, text }: SlipContext, first: Line, { node }: Entry): Slip[] {
  const lines = outline.lines.filter(
    ({ start, kind, indent }) => start >= first.start && start < node.end && kind === "text" && indent === first.indent,
  );
  if (lines.length < 2) return [];
  const words: Slip["words"] = (path) => ({
    message: `dashes are missing: these lines are read as one text, not as the items of ${listName(path)}`,
    help: 'put "- " before each',
  });
  return [
    { edits: lines.map(({ content }) => insert(content, "- ")), cost: 0.5, range: headOf(text, first), rule, words },
  ];
}

/** A list is wanted, and its first or only item has no dash. */
function firstDash(context: SlipContext, subject: Entry): Slip[] {
  const { node } = subject;
  const isBare = node.kind === "object" ? node.style === "block" : node.kind === "scalar" && node.value !== null;
  const line = isBare && context.expects(pathOf(subject), "array") ? lineAt(context.outline, node.start) : undefined;
  if (line?.content !== node.start) return [];
  const lines = context.outline.lines.filter(
    ({ content, indent }) => content >= node.start && content < node.end && indent === line.indent,
  );
  const glued = gluedDash(context, lines, `, so ${subjectOf(pathOf(subject))} is not read as a list`);
  return glued[0]?.range.start === node.start
    ? glued
    : [...eachLineAnItem(context, line, subject), ...withDash(context, line, 1)];
}

/** Two items have run together. The second most likely starts with the key that the list's items start with. */
function splits(context: SlipContext, item: Entry, finding: Finding): Slip[] {
  const { node, parent } = item;
  if (node.kind !== "object" || node.style !== "block" || parent?.node.kind !== "array") return [];
  const leading = new Set(parent.node.items.map((each) => (each.kind === "object" ? each.members[0]?.key : undefined)));
  const isDuplicate = finding.rule === "syntax/duplicate-key";
  return node.members
    .slice(1)
    .filter(({ key, keyRange }) => {
      if (isDuplicate) return keyRange.start <= finding.range.start;
      return leading.has(key);
    })
    .slice(-KEYS_TRIED)
    .flatMap(({ key, keyRange }) => {
      const line = lineAt(context.outline, keyRange.start);
      const cost = 1 + (leading.has(key) ? 0 : 0.6) + (keyRange.start === finding.range.start ? 0 : 0.2);
      const slips = line?.kind === "key" ? withDash(context, line, cost, true) : [];
      return slips.map((slip) => ({ ...slip, needsTwoErrors: !leading.has(key) }));
    });
}

/** A key has a dash of its own: one item is split in two, or a mapping has become a list. */
function strayDashes(context: SlipContext, subject: Entry): Slip[] {
  const { node, parent } = subject;
  const lineOf = ({ start }: Entry): Line[] => [lineAt(context.outline, start) ?? []].flat();
  if (node.kind === "array") {
    if (node.style !== "block" || !context.expects(pathOf(subject), "object")) return [];
    const each = childrenOf(subject)
      .flatMap(lineOf)
      .map((line) => withoutDash(context, line, 1)[context.outline.steps.item ? 0 : 1]);
    const [first] = each;
    if (!first || each.includes(undefined)) return [];
    const message = `${subjectOf(pathOf(subject))} must be an object, but a dash makes it a list`;
    const help = each.length > 1 ? "remove the dashes" : "remove the dash";
    return [{ ...first, edits: each.flatMap((slip) => slip?.edits ?? []), words: () => ({ message, help }) }];
  }
  if (node.kind !== "object" || parent?.node.kind !== "array" || parent.node.style !== "block") return [];
  const at = Number(subject.step);
  const items = childrenOf(parent);
  // An item that holds nothing but its label is plainly the head of the next.
  const isLabel = (item?: Entry): boolean => /^(?:name|id|title)$/.test(Object.keys(item?.node.value ?? {}).join());
  return items.slice(Math.max(1, at), at + 2).flatMap((item) =>
    lineOf(item)
      .flatMap((line) => withoutDash(context, line, 1.5).slice(1))
      .map((slip) => ({ ...slip, needsTwoErrors: !isLabel(items[Number(item.step) - 1]) })),
  );
}

/** For a text that parses. */
export function dashSlips(context: SlipContext, finding: Finding): Slip[] {
  const subject = context.subjectOf(finding);
  if (!subject) return [];
  const isAtKey = finding.range.start === subject.start && subject.member && finding.rule !== "schema/required";
  const whole = isAtKey ? ancestry(subject).slice(0, 2) : [subject];
  const isDuplicate = finding.rule === "syntax/duplicate-key";
  return whole.flatMap((entry) => [
    ...splits(context, entry, finding),
    ...(isDuplicate ? (entry === subject ? [] : repeatedFirstDash(context, entry)) : firstDash(context, entry)),
    ...(isDuplicate ? [] : [...strayDashes(context, entry), ...foldedLines(context, entry)]),
  ]);
}

/** No item has a dash, so the keys of all of them are one mapping. */
function repeatedFirstDash(context: SlipContext, entry: Entry): Slip[] {
  const { node } = entry;
  if (node.kind !== "object" || node.style !== "block" || !context.expects(pathOf(entry), "array")) return [];
  const starts = new Set(
    node.members.filter(({ key }) => key === node.members[0]?.key).map(({ keyRange }) => keyRange.start),
  );
  const lines = context.outline.lines.filter(
    ({ content, start, end }) => content >= node.start && start < node.end && end > content,
  );
  const [first] = lines;
  if (!first || first.content !== node.start) return [];
  const edits = lines.map(({ start, content }) => (starts.has(content) ? insert(content, "- ") : insert(start, "  ")));
  const words: Slip["words"] = (path) => ({
    message: `dashes are missing: these keys are the ${starts.size} items of ${listName(path)}`,
    help: 'put "- " before the first key of each',
  });
  return [{ edits, cost: 1, range: headOf(context.text, first), rule, words }];
}
