import type { Edit, Finding, Path } from "@schemafit/syntax";
import { count, quote, subjectOf } from "../../../explain/phrases.ts";
import type { SlipContext } from "../context.ts";
import { ancestry, childrenOf, type Entry, endOf, entryAt, pathOf } from "../entries.ts";
import { placeName, type Slip } from "../slip.ts";
import { layoutOf, type Shift } from "./layout.ts";
import { blockEnd, headOf, type Line, lineAt, neighbour, type Outline, siblingEnds } from "./outline.ts";

const SIBLINGS_TRIED = 6;
const LEVELS_TRIED = 4;

/** A column that a line could start at, and the entry that it would then follow (`beside`) or be the first in. */
interface Placement {
  readonly column: number;
  readonly beside?: number;
  readonly inside?: number;
}

/** Comments inside the lines move too, and so do those right above that line up with the first. */
export function shiftEdits({ lines }: Outline, { first, last, by }: Shift): Edit[] {
  const isComment = (line?: Line): boolean => line?.kind === "none" && line.end > line.content;
  let from = first.index;
  while (first.indent > 0 && isComment(lines[from - 1]) && lines[from - 1]?.indent === first.indent) from--;
  return lines
    .slice(from, last.index + 1)
    .filter((line) => line.kind !== "none" || (line.end > line.start && line.indent >= first.indent))
    .map(({ start, content, indent }) => ({ start, end: content, text: " ".repeat(Math.max(0, indent + by)) }));
}

function placementsFor(outline: Outline, line: Line): Placement[] {
  const { levels } = layoutOf(outline, undefined, line.index);
  const [above, below] = [neighbour(outline, line, -1), neighbour(outline, line, 1)];
  const kind = line.kind === "item" ? "item" : "key";
  const placements: Placement[] = levels
    .filter((level) => level.kind === kind && line.kind !== "text")
    .map(({ column, last }) => ({ column, beside: last.content + last.lead }));
  if (!above) return [{ column: 0 }];
  if (above.opens === "entries" || above.opens === "text") {
    const isBareDash = above.kind === "item" && above.key === undefined && above.opens === "entries";
    const columns = [above.indent + (isBareDash ? 2 : above.lead + outline.steps[kind]), below?.indent ?? -1];
    if (below) columns.push(below.indent - (line.lead || outline.steps.key));
    for (const column of columns)
      if (column >= above.indent + above.lead) placements.push({ column, inside: above.content + above.lead });
  } else placements.push({ column: above.indent });
  if (line.kind === "text" && below) placements.push({ column: below.indent });
  return placements.filter(({ column }, at) => placements.findIndex((other) => other.column === column) === at);
}

export function shiftWords(text: string, { first, by }: Shift, isText: boolean, path: Path, siblings: number) {
  const hasTab = text.slice(first.start, first.content).includes("\t");
  const others = siblings > 0 ? `, with the ${siblings > 1 ? `${siblings} entries` : "entry"} after it` : "";
  const more = by > 0 ? `indent it by ${count(by, "more space")}` : `indent it by ${count(-by, "space")} less`;
  const help = (hasTab ? `indent it by ${count(first.indent + by, "space")}` : more) + others;
  const fault = `is indented too ${by > 0 ? "little" : "far"}`;
  if (isText) return { message: `this line ${fault}: it is part of the value of ${subjectOf(path)}`, help };
  if (first.kind === "key")
    return { message: `${quote(String(path.at(-1)))} ${fault}: it belongs ${placeName(path.slice(0, -1))}`, help };
  const item = path.findLastIndex((step) => typeof step === "number");
  const list = item > 0 ? `the list ${placeName(path.slice(0, item))}` : "the list at the top level";
  return { message: `this item ${fault}: it belongs in ${list}`, help };
}

/** The line alone, with what is under it, and with the entries that follow it. */
function shiftsOf(outline: Outline, first: Line, by: number, blamed?: Line): { shift: Shift; siblings: number }[] {
  const ends = siblingEnds(outline, first);
  const runs = ends
    .map((last, siblings) => ({ shift: { first, last, by }, siblings }))
    .filter(({ siblings }) => siblings < SIBLINGS_TRIED || siblings === ends.length - 1);
  // A block that has slipped out swallows the entries after it, so it may really end where the parser stumbled.
  const stumble = blamed && blamed.index <= (ends[0]?.index ?? 0) ? neighbour(outline, blamed, -1) : undefined;
  const child = neighbour(outline, first, 1);
  // Where the text still parses, it may end after any of its members.
  const members =
    by > 0 && child?.kind === "key" && child.indent === first.indent + by ? siblingEnds(outline, child) : [];
  const stumbles = stumble && stumble.index > first.index ? [stumble] : [];
  const parts = [...new Set([first, ...stumbles, ...members.slice(0, SIBLINGS_TRIED)])].filter(
    (last) => last !== ends[0],
  );
  return [...parts.map((last) => ({ shift: { first, last, by }, siblings: 0 })), ...runs];
}

/** Of the moves of each line to each of its placements, those that leave the fewest lines out of line. */
function moves(
  context: SlipContext,
  placements: readonly (readonly [Line, Placement])[],
  blamed: Line | undefined,
): Slip[] {
  const { outline, text } = context;
  const now = layoutOf(outline);
  const tried = placements
    .flatMap(([line, { column }]) => shiftsOf(outline, line, column - line.indent, blamed))
    .map((each) => ({ ...each, layout: layoutOf(outline, each.shift) }));
  const fewest = tried.reduce((least, { layout }) => Math.min(least, layout.broken), now.broken);
  return tried
    .filter(({ layout }) => layout.broken === fewest)
    .map(({ shift, siblings, layout }): Slip => {
      const { first, last, by } = shift;
      const size =
        (last === first ? 0 : last.index < blockEnd(outline, first).index ? 0.5 : 0.4) +
        (context.isDamaged ? Math.min(siblings, 1) / 2 : siblings * 1.3) +
        Math.abs(by) / 10;
      const isText = !layoutOf(outline, shift, first.index + 1).levels.some((level) => level.last === first);
      return {
        edits: shiftEdits(outline, shift),
        cost: 1 + size + 0.6 * (layout.odd - now.odd) + (first === blamed ? 0 : 0.1),
        range: headOf(text, first),
        rule: "syntax/indentation",
        needsKnownKey: true,
        words: (path) => shiftWords(text, shift, isText || first.kind === "text", path, siblings),
      };
    });
}

/** The parser stumbles at the first line that cannot follow, but the slip may be in any entry that is still open. */
export function suspectLines(outline: Outline, line: Line): Line[] {
  const above = neighbour(outline, line, -1);
  const open = layoutOf(outline, undefined, line.index).levels.slice(-LEVELS_TRIED);
  const suspects = [line, above, ...open.flatMap(({ first, last }) => [first, last])];
  const opener = open.at(-1)?.last;
  if (opener?.opens === "text") suspects.push(neighbour(outline, opener, 1));
  return [...new Set(suspects)].filter((each) => each !== undefined);
}

/** For a syntax error: the lines near it, each at the depths that the lines above allow. */
export function realignments(context: SlipContext, { range, rule }: Finding): Slip[] {
  const { outline } = context;
  const blamed = lineAt(outline, range.start);
  if (!blamed || blamed.kind === "none") return [];
  const isTab = rule === "syntax/tab-indent";
  const placements = (isTab ? [blamed] : suspectLines(outline, blamed)).flatMap((line) =>
    placementsFor(outline, line)
      .filter(({ column }) => isTab || column !== line.indent)
      .map((placement) => [line, placement] as const),
  );
  return moves(context, placements, blamed).map((slip) => ({ ...slip, needsKnownKey: false }));
}

/** The entries whose depth could have caused a finding about `subject`: around it, inside it and right after it. */
function suspectEntries(subject: Entry): Entry[] {
  const around = ancestry(subject).slice(0, LEVELS_TRIED);
  const following = around.flatMap(
    (entry) => (entry.parent && childrenOf(entry.parent).find(({ start }) => start > entry.start)) ?? [],
  );
  const inside = childrenOf(subject);
  // A key that has slipped in among its own members is left with none.
  const emptied = (subject.parent ? childrenOf(subject.parent) : []).findLast(
    ({ node, start }) => start < subject.start && node.start === node.end,
  );
  return [
    ...(emptied ? [emptied] : []),
    ...around,
    ...following,
    ...inside,
    ...inside.flatMap((entry) => childrenOf(entry).slice(-SIBLINGS_TRIED)),
  ];
}

const isFaulted = ({ inspection }: SlipContext, { start }: Entry): boolean =>
  inspection.findings.some(({ range, severity }) => range.start === start && severity === "error");

/** For a text that parses: the entries near the finding, at each other depth where the schema has room for them. */
export function levelChanges(context: SlipContext, finding: Finding): Slip[] {
  const subject = context.subjectOf(finding);
  if (!subject) return [];
  const placements = suspectEntries(subject).flatMap((entry) => {
    const { member, parent, node } = entry;
    const isBlamed = entry.start <= finding.range.start && finding.range.start <= endOf(entry);
    if (parent?.node.style !== "block" || (!isBlamed && (!member || context.declares(pathOf(parent), member.key))))
      return [];
    const line = lineAt(context.outline, entry.start);
    if (line?.kind !== (member ? "key" : "item")) return [];
    const hasRoom = ({ column, beside, inside }: Placement): boolean => {
      const offset = beside ?? inside;
      if (column === line.indent) return false;
      if (offset === undefined) return neighbour(context.outline, line, -1) === undefined;
      const chain = ancestry(entryAt(context.entries, offset));
      const sibling = member ? chain[0] : chain.find(({ step }) => typeof step === "number");
      const path = pathOf(beside === undefined ? chain[0] : sibling?.parent);
      if (!member) return context.expects(path, "array");
      if (context.names(path, member.key)) return true;
      if (inside !== undefined && chain[0]?.node.value === null && isFaulted(context, chain[0])) return true;
      // In a map of free keys, only the keys inside can show that the entry belongs.
      const next = childrenOf(parent).filter(({ start }) => start > entry.start);
      const held = node.value === null ? next.slice(0, 1) : childrenOf(entry);
      return held.some(({ step }) => context.names([...path, member.key], String(step)));
    };
    return placementsFor(context.outline, line)
      .filter(hasRoom)
      .map((placement) => [line, placement] as const);
  });
  return placements.length > 0 ? moves(context, placements, lineAt(context.outline, finding.range.start)) : [];
}

/** Tabs on many lines: each tab as another number of spaces than the parser guessed. */
export function tabWidths({ outline, text }: SlipContext, { range, rule, message }: Finding): Slip[] {
  const tabbed = outline.lines.filter(
    (line) => line.kind !== "none" && text.slice(line.start, line.content).includes("\t"),
  );
  return (tabbed.length > 1 ? [2, 4, 8] : []).map((width) => ({
    edits: tabbed.map(({ start, content }) => ({
      start,
      end: content,
      text: text.slice(start, content).replaceAll("\t", " ".repeat(width)),
    })),
    cost: 2 + width / 10,
    range,
    rule,
    words: () => ({ message, help: `replace each tab with ${width} spaces` }),
  }));
}
