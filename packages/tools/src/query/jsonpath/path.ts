import type { QueryReader } from "../query-reader.ts";
import { readTest } from "./filter.ts";
import { readString, type Segments } from "./segments.ts";
import { atAnyDepth, byIndex, byName, bySlice, byTest, eachOf, everyChild, type Selector } from "./selectors.ts";

interface Segment {
  readonly selector: Selector;
  readonly isSingular?: boolean;
}

const NAME = /[A-Za-z_\u0080-\ud7ff\ue000-\u{10ffff}][\w\u0080-\ud7ff\ue000-\u{10ffff}]*/uy;
const QUOTING_HELP = "a key with other characters than letters, digits and _ is written ['like-this']";

/** Reads a whole JSONPath expression, by the grammar of RFC 9535. */
export function readJsonPath(source: QueryReader): readonly Selector[] {
  if (source.match(/\s+/y)) source.fail("JSONPath allows no space before the $", 0);
  source.expect("$");
  const { segments } = readSegments(source);
  const end = source.offset;
  source.skipSpace();
  if (source.char !== "") source.unexpected('"." or "["', /[-/:@$]/.test(source.char) ? QUOTING_HELP : undefined);
  return source.offset > end ? source.fail("JSONPath allows no space at the end", end) : segments;
}

/** What follows a `$` or an `@`. */
function readSegments(source: QueryReader): Segments {
  const found: Segment[] = [];
  for (;;) {
    if (source.accept("..")) {
      const { selector } = source.sees("[") && source.accept("[") ? readBrackets(source) : readShorthand(source);
      found.push({ selector: atAnyDepth(selector) });
    } else if (source.accept(".")) found.push(readShorthand(source));
    else if (source.accept("[")) found.push(readBrackets(source));
    else return { segments: found.map((each) => each.selector), isSingular: found.every((each) => each.isSingular) };
  }
}

function readShorthand(source: QueryReader): Segment {
  if (source.match(/\*/y)) return { selector: everyChild };
  const name = source.match(NAME) ?? source.unexpected('a key or "*"', source.char ? QUOTING_HELP : undefined);
  return { selector: byName(name, source.probe), isSingular: true };
}

function readBrackets(source: QueryReader): Segment {
  const first = readSelector(source);
  const selectors = [first.selector];
  while (source.accept(",")) selectors.push(readSelector(source).selector);
  source.expect("]");
  return selectors.length === 1 ? first : { selector: eachOf(selectors) };
}

function readSelector(source: QueryReader): Segment {
  if (source.accept("*")) return { selector: everyChild };
  if (source.accept("?")) return { selector: byTest(readTest(source, readSegments)) };
  source.skipSpace();
  if (source.sees("'") || source.sees('"'))
    return { selector: byName(readString(source), source.probe), isSingular: true };
  const start = readInteger(source);
  if (source.accept(":")) {
    const end = readInteger(source);
    return { selector: bySlice([start, end, source.accept(":") ? readInteger(source) : undefined]) };
  }
  const index = start ?? source.unexpected(`a 'key' in quotes, an index, a slice, "*" or a "?" filter`);
  return { selector: byIndex(index), isSingular: true };
}

function readInteger(source: QueryReader): number | undefined {
  source.skipSpace();
  const start = source.offset;
  const digits = source.match(/-?\d+/y);
  if (digits === undefined) return undefined;
  if (/^(?:-0|0\d)/.test(digits)) source.fail("an index cannot start with a zero", start);
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : source.fail("this index is too large", start);
}
