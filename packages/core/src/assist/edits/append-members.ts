import { type Edit, lineEndOf, type Member, type ObjectNode, type Parsed } from "@schemafit/syntax";
import { indentStepOf, lineAround, marginAt } from "../context/layout.ts";

/** Writes the new members for the margin at which they will stand. */
export type WriteMembers = (margin: string) => string[];

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

const endOf = ({ node, keyRange, mergedBy }: Member): number =>
  mergedBy?.end ?? Math.max(keyRange.end, (node.alias ?? node).end);

/** On lines of their own, below the line on which `end` lies. */
function linesBelow(text: string, end: number, lines: readonly string[]): Edit {
  const lineEnd = lineEndOf(text);
  if (end === 0 || lineAround(text, end).start === end)
    return insertion(end, lines.map((line) => line + lineEnd).join(""));
  return insertion(lineAround(text, end).end, lines.map((line) => lineEnd + line).join(""));
}

function inBraces({ text, syntax }: Parsed, object: ObjectNode, write: WriteMembers): Edit[] {
  const last = object.members.at(-1);
  const outer = marginAt(text, object.start);
  if (!last) {
    const margin = outer + indentStepOf(text, syntax === "yaml");
    const members = write(margin);
    if (!["json", "jsonc", "json5"].includes(syntax)) return [insertion(object.start + 1, members.join(", "))];
    const lineEnd = lineEndOf(text);
    const close = lineAround(text, object.start).end >= object.end ? lineEnd + outer : "";
    return [insertion(object.start + 1, members.map((member) => lineEnd + margin + member).join(",") + close)];
  }
  const [end, margin] = [endOf(last), marginAt(text, last.keyRange.start)];
  const members = write(margin);
  if (lineAround(text, end).end >= object.end) return [insertion(end, members.map((member) => `, ${member}`).join(""))];
  const hasComma = /^\s*,/.test(text.slice(end, object.end));
  const lines = members.map((member, index) => margin + member + (hasComma || index < members.length - 1 ? "," : ""));
  const below = linesBelow(text, end, lines);
  if (hasComma) return [below];
  return below.start === end ? [insertion(end, `,${below.text}`)] : [insertion(end, ","), below];
}

function inBlock({ text }: Parsed, object: ObjectNode, write: WriteMembers): Edit[] {
  const margin = " ".repeat(object.start - lineAround(text, object.start).start);
  const end = object.members.reduce((most, member) => Math.max(most, endOf(member)), object.start);
  return [
    linesBelow(
      text,
      end,
      write(margin).map((member) => margin + member),
    ),
  ];
}

function inTable({ text }: Parsed, object: ObjectNode, isRoot: boolean, write: WriteMembers): Edit[] {
  const members = write("");
  const last = object.members.findLast(({ node }) => node.style !== "table");
  const keyStart = (last ?? object.members[0])?.keyRange.start;
  if (keyStart === undefined) return [linesBelow(text, isRoot ? text.length : object.start + 1, members)];
  const { start } = lineAround(text, keyStart);
  // The dotted keys or the start of a header that lead to this table.
  const prefix = text.slice(start, keyStart);
  if (!prefix.trimStart().startsWith("["))
    return [
      linesBelow(
        text,
        last ? endOf(last) : start,
        members.map((member) => prefix + member),
      ),
    ];
  if (isRoot) return [linesBelow(text, start, members)];
  if (object.start < start) return [linesBelow(text, object.start + 1, members)];
  // Only the headers of the tables below it mention this one.
  return [linesBelow(text, start, [prefix.replace("[[", "[").replace(/\s*\.\s*$/, "]"), ...members, ""])];
}

/** The edits that add members at an object's end, in its own style. The caller checks the result. */
export function appendMembers(parsed: Parsed, object: ObjectNode, isRoot: boolean, write: WriteMembers): Edit[] {
  if (object.style === "table") return inTable(parsed, object, isRoot, write);
  return (object.style === "flow" ? inBraces : inBlock)(parsed, object, write);
}
