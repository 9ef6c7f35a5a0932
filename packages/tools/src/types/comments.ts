import { printable } from "@schemafit/syntax";

const WIDTH = 100;
const LINE = new RegExp(String.raw`\S.{0,${WIDTH - 1}}(?=\s|$)|\S+`, "gu");

/** Wrapped lines that hold nothing which ends a comment in TypeScript or Go, or which either compiler refuses. */
export function commentLines(text: string | undefined): string[] | undefined {
  return text
    ?.trim()
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) =>
      printable(line.replace(/[\t\ufeff]/g, " "))
        .replaceAll("*/", "*\\/")
        .trimEnd(),
    )
    .flatMap((line) => (line.length <= WIDTH ? [line] : (line.match(LINE) ?? []).map((each) => each.trimEnd())));
}
