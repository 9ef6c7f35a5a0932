import { equal, parseNumber, type Value } from "@schemafit/syntax";
import type { QueryReader } from "../query-reader.ts";
import { lengthOf, order } from "../values.ts";
import { regexpTest } from "./regexp.ts";
import type { Segments } from "./segments.ts";
import { readString } from "./segments.ts";
import { type Match, select, type Test } from "./selectors.ts";

/** Filters hold paths and paths hold filters, so the reader of paths is handed in. */
type SegmentReader = (source: QueryReader) => Segments;

type Reading<T> = (current: Value, root: Value) => T;

/** A part of a filter, in each of the RFC's three types that it can have. `undefined` is the RFC's Nothing. */
interface Operand {
  readonly value?: Reading<Value | undefined>;
  readonly test?: Test;
  readonly nodes?: Reading<Match[]>;
}

type Comparison = (a: Value | undefined, b: Value | undefined) => boolean;

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  "==": equal,
  "!=": (a, b) => !equal(a, b),
  "<=": (a, b) => order(a, b) < 0 || equal(a, b),
  ">=": (a, b) => order(a, b) > 0 || equal(a, b),
  "<": (a, b) => order(a, b) < 0,
  ">": (a, b) => order(a, b) > 0,
};

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const MISFITS: Readonly<Record<keyof Operand, string>> = {
  value: "one value is needed here, and this can give several, or only true or false",
  test: "this is a value, not a test: compare it with something",
  nodes: "a path that starts with @ or $ is needed here",
};

export function readTest(source: QueryReader, readSegments: SegmentReader): Test {
  return source.nested(() => {
    const alternatives: Test[][] = [];
    do {
      const conditions = [readCondition(source, readSegments)];
      while (source.accept("&&")) conditions.push(readCondition(source, readSegments));
      alternatives.push(conditions);
    } while (source.accept("||"));
    return (current, root) => alternatives.some((conditions) => conditions.every((test) => test(current, root)));
  });
}

function readCondition(source: QueryReader, readSegments: SegmentReader): Test {
  if (source.accept("!")) {
    const test = readGroup(source, readSegments) ?? readAs(source, readSegments, "test");
    return (current, root) => !test(current, root);
  }
  return readGroup(source, readSegments) ?? readComparison(source, readSegments);
}

function readGroup(source: QueryReader, readSegments: SegmentReader): Test | undefined {
  if (!source.accept("(")) return undefined;
  const test = readTest(source, readSegments);
  source.expect(")");
  return test;
}

function readComparison(source: QueryReader, readSegments: SegmentReader): Test {
  source.skipSpace();
  const start = source.offset;
  const operand = readOperand(source, readSegments);
  const end = source.offset;
  const compare = Object.entries(COMPARISONS).find(([sign]) => source.accept(sign))?.[1];
  if (!compare) return operand.test ?? source.fail(MISFITS.test, start);
  const left = operand.value;
  if (!left) source.offset = end;
  if (!left) source.fail(MISFITS.value, start);
  const right = readAs(source, readSegments, "value");
  return (current, root) => compare(left(current, root), right(current, root));
}

function readAs<Type extends keyof Operand>(
  source: QueryReader,
  readSegments: SegmentReader,
  type: Type,
): NonNullable<Operand[Type]> {
  source.skipSpace();
  const start = source.offset;
  return readOperand(source, readSegments)[type] ?? source.fail(MISFITS[type], start);
}

function readOperand(source: QueryReader, readSegments: SegmentReader): Operand {
  const { offset: start, char } = source;
  if (source.match(/[@$]/y)) return readPath(source, readSegments, char === "$");
  if (char === "'" || char === '"') return constant(readString(source));
  const number = source.match(NUMBER);
  if (number) return constant(parseNumber(number));
  const name =
    source.match(/[A-Za-z_]\w*/y) ?? source.unexpected("a path that starts with @ or $, a value or a function");
  if (source.match(/\(/y)) {
    const call = source.nested(() => readCall(source, readSegments, name, start));
    source.expect(")");
    return call;
  }
  if (name === "true" || name === "false" || name === "null") return constant(JSON.parse(name));
  return source.fail(`"${name}" is not a value`, start, `a key is written @.${name}, and a string '${name}'`);
}

const constant = (value: Value): Operand => ({ value: () => value });

function readPath(source: QueryReader, readSegments: SegmentReader, isAbsolute: boolean): Operand {
  const { segments, isSingular } = readSegments(source);
  // From the root, every item of a filter gets the same answer.
  let last: { root: Value; matches: Match[] } | undefined;
  const nodes: Reading<Match[]> = (current, root) => {
    if (!isAbsolute) return select(segments, current, root);
    if (last?.root !== root) last = { root, matches: select(segments, root, root) };
    return last.matches;
  };
  return {
    nodes,
    test: (current, root) => nodes(current, root).length > 0,
    value: isSingular ? (current, root) => nodes(current, root)[0]?.value : undefined,
  };
}

function readCall(source: QueryReader, readSegments: SegmentReader, name: string, start: number): Operand {
  if (name === "length") {
    const subject = readAs(source, readSegments, "value");
    return { value: (current, root) => lengthOf(subject(current, root)) };
  }
  if (name === "count" || name === "value") {
    const nodes = readAs(source, readSegments, "nodes");
    const sole = (matches: Match[]): Value | undefined => (matches.length === 1 ? matches[0]?.value : undefined);
    return { value: (current, root) => (name === "count" ? nodes(current, root).length : sole(nodes(current, root))) };
  }
  if (name !== "match" && name !== "search") {
    source.fail(
      `there is no function ${name}()`,
      start,
      "JSONPath has length(), count(), value(), match() and search()",
    );
  }
  const subject = readAs(source, readSegments, "value");
  source.expect(",", '"," and a pattern');
  const pattern = readAs(source, readSegments, "value");
  const matches = regexpTest(name === "match");
  return { test: (current, root) => matches(subject(current, root), pattern(current, root)) };
}
