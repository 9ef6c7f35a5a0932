import type { Edit, Parsed } from "@schemafit/syntax";
import { indentStepOf, isInData, lineAround, marginAt } from "../context/layout.ts";
import { spotAt } from "../context/path-at.ts";
import { flowStart } from "../context/slots/flow.ts";

const ENTRY = /^( *(?:- +)*)(?:("(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'[{#].*?)[ \t]*:(?=[ \t]|$))?(.*)$/;
/** After a key or a dash: nothing but an anchor, a tag, the header of a block of text, or a comment. */
const OPENS_BLOCK = /^(?:[ \t]*[&!]\S*)*(?:[ \t]*[|>][-+\d]*)?(?:[ \t]+#.*|[ \t]*)$/;

/** In YAML, the indentation for the line at an offset, which Enter has just begun. */
export function indentLine(parsed: Parsed, offset: number, editorStep: number): Edit | undefined {
  const { text, syntax } = parsed;
  const line = lineAround(text, offset);
  if (syntax !== "yaml" || line.start === 0 || !isInData(parsed, { start: offset, end: offset })) return undefined;
  const above = lineAround(text, line.start - (text.startsWith("\r\n", line.start - 2) ? 2 : 1));
  const written = text.slice(above.start, above.end);
  const [, lead = "", key, rest = ""] = ENTRY.exec(written.replace(/^( *(?:- +)*-)$/, "$1 ")) ?? [];
  const spot = spotAt(parsed, above.start + lead.length);
  const isInText = spot !== undefined && !spot.isKey && spot.range.start < above.start;
  if (isInText || flowStart(parsed, offset) !== undefined || written.trimStart().startsWith("#")) return undefined;

  const opens = OPENS_BLOCK.test(rest);
  if (key === undefined && !(opens && lead.includes("-"))) return undefined;
  const step = indentStepOf(text, true, " ".repeat(editorStep)).length;
  const wanted = " ".repeat(lead.length + (key !== undefined && opens ? step : 0));
  const margin = marginAt(text, offset);
  // The rest of a line that was split is no new entry.
  if (margin === wanted || (!opens && line.start + margin.length < line.end)) return undefined;
  return { start: line.start, end: line.start + margin.length, text: wanted };
}
