import type { Range } from "../../text/range.ts";
import { readBlockNode } from "./block.ts";
import { badDirective, strayContent } from "./layout-mistakes.ts";
import { readRestOfLine } from "./recover.ts";
import { END, type Scanner } from "./scanner.ts";
import type { WrittenDocument } from "./written.ts";

/** Every document of the stream, the empty ones too. There is at least one. */
export function readStream(scanner: Scanner): WrittenDocument[] {
  const documents: WrittenDocument[] = [];
  scanner.skipGap();
  do documents.push(readDocument(scanner, documents.at(-1)?.end ?? 0));
  while (scanner.at < scanner.text.length);
  return documents;
}

function readDocument(scanner: Scanner, start: number): WrittenDocument {
  scanner.damaged = false;
  scanner.troubleIndent = undefined;
  const markers = readDirectives(scanner);
  const lastDirective = markers.at(-1);
  if (!readMarker(scanner, "---", markers) && lastDirective) {
    scanner.report(badDirective(lastDirective, 'a line that starts with "%" is a directive, and "---" must follow it'));
  }
  const root = readBlockNode(scanner, END, "value");
  while (scanner.indent !== END) skipStrayLine(scanner);
  const closed = readMarker(scanner, "...", markers);
  if (closed) {
    scanner.skipGap();
    if (!scanner.startsLine) skipStrayLine(scanner);
  }
  const end = documentEnd(scanner, Math.max(root.end, markers.at(-1)?.end ?? start));
  return { start, end, markers, root, damaged: scanner.damaged };
}

function readMarker(scanner: Scanner, marker: string, markers: Range[]): boolean {
  if (scanner.indent !== END || !scanner.text.startsWith(marker, scanner.at)) return false;
  markers.push({ start: scanner.at, end: scanner.at + 3 });
  scanner.at += 3;
  scanner.indent = 0;
  return true;
}

function skipStrayLine(scanner: Scanner): void {
  const start = scanner.at++;
  scanner.report(strayContent(readRestOfLine(scanner, start)));
  scanner.skipGap();
}

function readDirectives(scanner: Scanner): Range[] {
  const directives: Range[] = [];
  let version: string | undefined;
  scanner.tagHandles.clear();
  while (scanner.at === scanner.lineStart && scanner.text.startsWith("%", scanner.at)) {
    const line = readRestOfLine(scanner, scanner.at);
    const [name, first = "", second, ...rest] = line.text.split(/\s+/);
    const range = { start: line.start, end: line.end };
    if (name === "%YAML") {
      if (version !== undefined) scanner.report(badDirective(range, "a document can have only one %YAML directive"));
      if (!/^1\.\d+$/.test(first) || second) scanner.report(badDirective(range, 'expected "%YAML 1.2" or "%YAML 1.1"'));
      version = first;
    } else if (name === "%TAG") {
      if (/^!(?:[\w-]*!)?$/.test(first) && second && rest.length === 0) scanner.tagHandles.set(first, second);
      else
        scanner.report(badDirective(range, 'expected a handle and a prefix, as in "%TAG !e! tag:example.com,2000:"'));
    }
    directives.push(range);
    scanner.skipGap();
  }
  return directives;
}

/** Comments that start their lines between two documents speak of the second. */
function documentEnd({ text, at, lineStart, comments }: Scanner, contentEnd: number): number {
  if (at >= text.length) return at;
  let end = lineStart;
  for (let index = comments.length - 1; ; index--) {
    const start = comments[index]?.start ?? -1;
    if (start < contentEnd || !/[\r\n]/.test(text.charAt(start - 1))) return end;
    end = start;
  }
}
