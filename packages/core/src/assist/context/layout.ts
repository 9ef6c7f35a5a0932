import type { Parsed, Range } from "@schemafit/syntax";

const isLineEnd = (char: string | undefined): boolean => char === "\n" || char === "\r";

/** The line around an offset, without its line end. */
export function lineAround(text: string, offset: number): Range {
  let start = offset;
  while (start > 0 && !isLineEnd(text[start - 1])) start--;
  const rest = /[^\r\n]*/y;
  rest.lastIndex = offset;
  rest.test(text);
  return { start, end: rest.lastIndex };
}

/** The indentation of the line around an offset. */
export function marginAt(text: string, offset: number): string {
  const blank = /[ \t]*/y;
  blank.lastIndex = lineAround(text, offset).start;
  return blank.exec(text)?.[0] ?? "";
}

/** One level of indentation, as the text has it. */
export function indentStepOf(text: string, isYaml: boolean, fallback = "  "): string {
  const firstIndented = isYaml ? /^[^\s#-].*:[ \t]*[\r\n]+( {1,8})[^\s#-]/m : /^(\t| {1,8})[^\s*]/m;
  return firstIndented.exec(text.slice(0, 1 << 14))?.[1] ?? fallback;
}

/** Of a Markdown page, only the front matter is ours to complete or edit. */
export const isInData = ({ frontMatter }: Parsed, { start, end }: Range): boolean =>
  !frontMatter || (frontMatter.start <= start && end < frontMatter.end);
