import type { Parsed } from "../../parse/document.ts";
import { type Entry, isBroken, printBrackets } from "../brackets.ts";
import { type FormatOptions, stepOf } from "../options.ts";
import { byKey, onNewLines, printRows, type Row, reorder, takeAbove, withoutLeadingBlank } from "../rows.ts";
import { SourceLayout } from "../source-layout.ts";
import { type Assignment, type Header, type Literal, readStatements } from "./statements.ts";

interface Section extends Row {
  readonly rows: Row[];
}

const unquoted = (part: string): string => part.replace(/^["']|["']$/g, "");

/** The blank lines that `printRows` leaves out above its first row. */
const blankAbove = (row: Row | undefined): string =>
  row ? "\n".repeat(row.above.length - withoutLeadingBlank(row.above).length) : "";

export function printToml(parsed: Parsed, options: FormatOptions): string {
  const { compact, sortKeys } = options;
  const source = new SourceLayout(parsed.text, parsed.comments(), !compact && !sortKeys);

  function toEntry(item: Literal | Assignment): Entry {
    const { start, end } = item;
    if (item.kind !== "assignment") return { key: "", start, body: start, end, print: (margin) => print(item, margin) };
    const { parts, value } = item;
    const key = parts.map(unquoted).join("\0");
    return { key, start, body: value.start, end, print: (margin) => `${parts.join(".")} = ${print(value, margin)}` };
  }

  function print(value: Literal, margin: string): string {
    if (value.kind === "scalar") return source.slice(value);
    const { start, end, kind } = value;
    const entries = value.items.map(toEntry);
    const expanded = isBroken(source, value, entries) && (!compact || source.hasCommentBefore(end));
    const [marks, layout] = [kind === "array" ? "[]" : "{}", expanded ? "expanded" : "inline"] as const;
    const order = sortKeys && kind === "inline" ? byKey : undefined;
    return printBrackets(source, { start, end, marks, entries, layout, order }, margin, stepOf(options));
  }

  const root: Row[] = [];
  const sections: Section[] = [];
  const placeOf = sectionPlaces();
  for (const statement of readStatements(source.text)) {
    const above = takeAbove(source, statement.start).filter((line) => line !== "" || !compact);
    if (statement.kind === "assignment") {
      const { key, print } = toEntry(statement);
      (sections.at(-1)?.rows ?? root).push({
        key,
        above,
        text: print(""),
        trailing: source.takeTrailing(statement.end),
      });
    } else {
      const text = statement.kind === "table" ? `[${statement.parts.join(".")}]` : `[[${statement.parts.join(".")}]]`;
      sections.push({ key: placeOf(statement), above, text, trailing: source.takeTrailing(statement.end), rows: [] });
    }
  }

  const printBlock = (rows: readonly Row[]): string => printRows(sortKeys ? reorder(rows) : rows, "");
  let text = printBlock(root);
  for (const section of !sortKeys ? sections : root.length > 0 ? byKey(sections) : reorder(sections)) {
    // Sorting parts a table from the blank line that stood above it.
    const isSetOff = sortKeys && !compact && !section.above.includes("");
    const above = isSetOff ? "\n" : blankAbove(section);
    const below = sortKeys ? "" : blankAbove(section.rows[0]);
    text += (text && above) + printRows([section], "") + below + printBlock(section.rows);
  }
  const footer = source.takeBefore(source.text.length).filter((line) => line !== "" || !compact);
  text += onNewLines(text ? footer : withoutLeadingBlank(footer), "");
  return text && `${text.slice(1)}\n`;
}

/** Gives each header, in text order, a key to sort by that keeps it with the `[[item]]` it belongs to. */
function sectionPlaces(): (header: Header) => string {
  const counts = new Map<string, number>();
  return ({ kind, parts }) => {
    let place = "";
    for (const [index, part] of parts.entries()) {
      place += `${unquoted(part)}\0`;
      if (kind === "array-table" && index === parts.length - 1) counts.set(place, (counts.get(place) ?? 0) + 1);
      if (counts.has(place)) place += `${String(counts.get(place)).padStart(10, "0")}\0`;
    }
    return place;
  };
}
