import { type Finding, own, type Path, printable } from "@schemafit/syntax";
import { declaredKeys, requiredKeys } from "../../evaluate/applicable.ts";
import { quote, shorten, shortListOf } from "../../explain/phrases.ts";
import type { SlipContext } from "./context.ts";
import { ancestry, childrenOf, type Entry, endOf, pathOf } from "./entries.ts";
import { type Move, moveEdits } from "./move-edits.ts";
import { placeName, type Slip } from "./slip.ts";
import { headerName } from "./toml-headers.ts";

const TARGETS_TRIED = 4;
/** The cost of a move past other members. */
const FAR = 3;

const isObjectEntry = ({ node }: Entry): boolean => node.kind === "object" && !node.alias;

/** The objects one level away from `object`; in TOML every table, since a key is under whichever header came last. */
function neighbours(context: SlipContext, object: Entry): Entry[] {
  if (object.node.style === "table")
    return context.entries.filter((entry) => isObjectEntry(entry) && entry.node !== object.node);
  const outer = ancestry(object.parent).find(isObjectEntry);
  const inner = childrenOf(object).flatMap((child) =>
    child.node.kind === "array" ? childrenOf(child).slice(-1) : child,
  );
  return [...(outer ? [outer] : []), ...inner.filter((entry) => isObjectEntry(entry) || entry.node.value === null)];
}

function tomlPlace(path: Path): string {
  if (path.length === 0) return "at the top level, above the first header";
  const name = printable(shorten(headerName(path)));
  return typeof path.at(-1) === "number" ? `under [[${name}]]` : `under [${name}]`;
}

/** The move of `entry`, together with the members beside it that are strays for the same reason. */
function slipFor(context: SlipContext, entry: Entry, target: Entry, newKey?: string): Slip[] {
  if (!entry.parent) return [];
  const [from, to] = [pathOf(entry.parent), [...pathOf(target), ...(newKey === undefined ? [] : [newKey])]];
  const siblings = childrenOf(entry.parent);
  const goesAlong = (other: Entry | undefined): boolean =>
    other?.member !== undefined &&
    [other, entry].every(({ node }) => node.style !== "table") &&
    other.node !== target.node &&
    context.inspection.findings.some(({ range }) => range.start === other.start) &&
    !context.declares(from, other.member.key) &&
    context.names(to, other.member.key);
  let low = siblings.findIndex(({ start }) => start === entry.start);
  let high = low;
  while (goesAlong(siblings[low - 1])) low--;
  while (goesAlong(siblings[high + 1])) high++;
  const members = siblings.slice(low, high + 1);
  const [first = entry, last = entry] = [members[0], members.at(-1)];
  const move: Move = { first, members, target, newKey, start: first.start, end: endOf(last) };
  const edits = first.member && moveEdits(context, move);
  if (!first.member || !edits) return [];

  const isTable = entry.parent.node.style === "table";
  const name = isTable ? tomlPlace : placeName;
  const keys = shortListOf(
    members.map(({ step }) => quote(String(step))),
    "and",
    3,
  );
  const [verb, them] = members.length > 1 ? ["belong", "them"] : ["belongs", "it"];
  const isAtEdge =
    to.length < from.length
      ? high === siblings.length - 1 && to.length === from.length - 1
      : siblings[low - 1]?.node === target.node;
  // A key that is added at the end of a table is the one that lands under the wrong header.
  const isLast = siblings.slice(high + 1).every(({ node }) => node.style === "table");
  const isRelative = [entry.parent, target].some(
    (inner, at) => inner.parent?.node === [target, entry.parent][at]?.node,
  );
  const isBrace = entry.parent.node.style === "flow" && isAtEdge && newKey === undefined;
  const brace = `the "}" of ${quote(String((to.length < from.length ? from : to).findLast((step) => typeof step === "string")))}`;
  const words = () => ({
    message: `${keys} ${verb} ${name(to)}, not ${name(from).replace(", above the first header", "")}`,
    help: isBrace
      ? `move ${brace} ${to.length < from.length ? "before" : "after"} ${them}`
      : newKey === undefined
        ? `move ${them} there`
        : `add ${isTable ? "that header" : quote(newKey)}, and put ${them} under it`,
  });
  const isLossy = context.parsed
    .comments()
    .some(
      ({ start, end }) =>
        edits.some((edit) => edit.start <= start && start < edit.end) &&
        !edits.some((edit) => edit.text.includes(context.text.slice(start, end))),
    );
  const cost = (isBrace || (isTable && isLast) ? 1 : FAR) + (newKey === undefined ? 0 : FAR) + (isRelative ? 0 : 0.5);
  return [
    { edits, cost, range: first.member.keyRange, rule: "syntax/indentation", needsKnownKey: true, isLossy, words },
  ];
}

/** A key that is not wanted where it stands, to each place nearby where the schema declares it. */
function strayKey(context: SlipContext, entry: Entry, hasSpellingFix: boolean): Slip[] {
  const { member, parent } = entry;
  if (!member || !parent) return [];
  const { key } = member;
  const targets = neighbours(context, parent)
    .filter((each) => !ancestry(each).some(({ node }) => node === entry.node))
    .filter((each) => own(each.node.value, key) === undefined && context.names(pathOf(each), key))
    .sort((a, b) => Math.abs(a.start - entry.start) - Math.abs(b.start - entry.start));
  if (targets.length > 0) return targets.slice(0, TARGETS_TRIED).flatMap((target) => slipFor(context, entry, target));
  if (hasSpellingFix) return [];
  // The key or header above it may have been left out altogether.
  const outer = parent.node.style === "table" ? ancestry(parent.parent).filter(isObjectEntry).slice(0, 1) : [];
  const absent = [parent, ...outer].flatMap((target) => {
    const path = pathOf(target);
    return [...declaredKeys(context.schemasAt(path))]
      .filter((name) => own(target.node.value, name) === undefined && context.names([...path, name], key))
      .map((name) => ({ target, name }));
  });
  return absent.length > TARGETS_TRIED
    ? []
    : absent.flatMap(({ target, name }) => slipFor(context, entry, target, name));
}

/** A key that `object` lacks, from each place nearby where it stands undeclared. */
function strayedFrom(context: SlipContext, object: Entry): Slip[] {
  const required = context.schemasAt(pathOf(object)).flatMap(requiredKeys);
  const missing = new Set(required.filter((key) => own(object.node.value, key) === undefined));
  if (missing.size === 0) return [];
  return neighbours(context, object)
    .flatMap(childrenOf)
    .filter(({ member, parent }) => member && missing.has(member.key) && !context.declares(pathOf(parent), member.key))
    .filter((entry) => !ancestry(object).some(({ node }) => node === entry.node))
    .slice(0, TARGETS_TRIED)
    .flatMap((entry) => slipFor(context, entry, object));
}

/** For a text that parses: members that stand in the wrong object, in any format and at any distance. */
export function memberMoves(context: SlipContext, finding: Finding): Slip[] {
  const subject = context.subjectOf(finding);
  if (!subject || !context.schema) return [];
  const isStray =
    subject.member &&
    (finding.rule === "syntax/duplicate-key" || !context.declares(pathOf(subject.parent), subject.member.key));
  return [
    ...(isStray ? strayKey(context, subject, finding.fix !== undefined) : []),
    ...(isObjectEntry(subject) ? strayedFrom(context, subject) : []),
  ];
}

/** The moves that one misplaced brace or header would explain. */
export const nearbyMoves = (context: SlipContext, finding: Finding): Slip[] =>
  memberMoves(context, finding).filter(({ cost }) => cost < FAR);
