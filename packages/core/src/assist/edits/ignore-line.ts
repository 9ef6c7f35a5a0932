import { applyEdits, type Edit, equal, lineEndOf, loadParser, type Parsed } from "@schemafit/syntax";
import { isInData, lineAround, marginAt } from "../context/layout.ts";

const MARKERS: Partial<Record<Parsed["syntax"], string>> = { jsonc: "//", json5: "//", yaml: "#", toml: "#" };

/** The comment that silences a rule on the line at an offset; nothing where no comment can stand above that line. */
export async function ignoreLine(parsed: Parsed, offset: number, rule: string): Promise<Edit | undefined> {
  const { text, syntax, documents } = parsed;
  const marker = MARKERS[syntax];
  if (!marker) return undefined;
  const { start } = lineAround(text, offset);
  if (!isInData(parsed, { start, end: start })) return undefined;
  const comment = `${marginAt(text, offset)}${marker} schemafit-ignore ${rule}${lineEndOf(text)}`;
  const edit = { start, end: start, text: comment };
  // Inside a string of several lines it would be text.
  const after = (await loadParser(syntax)).parse(applyEdits(text, [edit]));
  const isSame = documents.every(({ value }, index) => equal(value, after.documents[index]?.value));
  return isSame && after.comments().length > parsed.comments().length ? edit : undefined;
}
