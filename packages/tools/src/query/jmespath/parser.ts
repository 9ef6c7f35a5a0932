import { parseJsonFast, type Value } from "@schemafit/syntax";
import { objectOf } from "../objects.ts";
import type { QueryReader } from "../query-reader.ts";
import { type Argument, compileCall } from "./call.ts";
import type { Expression } from "./operations.ts";
import * as op from "./operations.ts";

const FLATTEN = 9;
const PROJECTION = 20;
const FILTER = 21;
const NOT = 45;

/** How tightly each sign holds what is on its left. A sign comes before the shorter ones that it starts with. */
const POWERS: readonly (readonly [sign: string, power: number])[] = [
  ["||", 2],
  ["|", 1],
  ["&&", 3],
  ...Object.keys(op.COMPARISONS).map((sign) => [sign, 5] as const),
  ["[]", FLATTEN],
  ["[?", FILTER],
  [".", 40],
  ["[", 55],
];

const NAME = /[A-Za-z_]\w*/y;
const QUOTING_HELP = 'a key with other characters than letters, digits and _ is written "like-this"';

/** Reads a whole JMESPath expression. */
export function readJmesPath(source: QueryReader): Expression {
  const expression = read(source, 0);
  source.skipSpace();
  const help = /[-/:@$\u0080-\uffff]/.test(source.char) ? QUOTING_HELP : undefined;
  return source.char === "" ? expression : source.unexpected('".", "[", "|" or the end', help);
}

function read(source: QueryReader, minimum: number): Expression {
  return source.nested(() => readOnward(source, readStart(source), minimum));
}

/** Takes the operators that hold `first` more tightly than `minimum`. */
function readOnward(source: QueryReader, first: Expression, minimum: number): Expression {
  source.skipSpace();
  const [sign, power = 0] = POWERS.find(([each]) => source.sees(each)) ?? [];
  if (!sign || power <= minimum) return first;
  source.offset += sign.length;
  const combined = readOperation(source, first, sign, power);
  return source.nested(() => readOnward(source, combined, minimum));
}

function readOperation(source: QueryReader, left: Expression, sign: string, power: number): Expression {
  if (sign === ".") return op.pipe(left, readAfterDot(source, power));
  if (sign === "[]") return op.pipe(left, readProjection(source, op.flatten, FLATTEN));
  if (sign === "[?") return op.pipe(left, readFilter(source));
  if (sign === "[") return op.pipe(left, readIndex(source) ?? source.unexpected('an index, a slice, "*" or "?"'));
  const right = read(source, power);
  const compare = op.COMPARISONS[sign];
  if (compare) return (current) => compare(left(current), right(current));
  if (sign === "|") return op.pipe(left, right);
  return (current) => {
    const value = left(current);
    return op.isTruthy(value) === (sign === "||") ? value : right(current);
  };
}

function readStart(source: QueryReader): Expression {
  if (source.accept("@")) return op.identity;
  if (source.accept("[]")) return readProjection(source, op.flatten, FLATTEN);
  if (source.accept("[?")) return readFilter(source);
  if (source.accept("[")) return readIndex(source) ?? readList(source);
  if (source.accept("!")) {
    const operand = read(source, NOT);
    return (current) => !op.isTruthy(operand(current));
  }
  if (source.accept("(")) {
    const inner = read(source, 0);
    source.expect(")");
    return inner;
  }
  source.skipSpace();
  if (source.char === "'" || source.char === "`") {
    const value = readLiteral(source);
    return () => value;
  }
  const help = /[\d-]/.test(source.char)
    ? "a number goes in backticks, as in `42`"
    : source.char === "."
      ? "leave out the first dot; @ is the whole document, and JSONPath starts with $"
      : undefined;
  return readStep(source) ?? source.unexpected("a key or a value", help);
}

/** What may stand both at the start and after a dot. */
function readStep(source: QueryReader): Expression | undefined {
  if (source.accept("*")) return readProjection(source, op.memberValues, PROJECTION);
  if (source.accept("{")) return readObject(source);
  source.skipSpace();
  const start = source.offset;
  if (source.char === '"') return op.field(source.quotedString(), source.probe);
  const name = source.match(NAME);
  if (name === undefined) return undefined;
  return source.accept("(") ? readCall(source, name, start) : op.field(name, source.probe);
}

function readAfterDot(source: QueryReader, minimum: number): Expression {
  const step = source.accept("[") ? readList(source) : readStep(source);
  const help = source.char === "" ? undefined : QUOTING_HELP;
  return readOnward(source, step ?? source.unexpected('a key, "*", "[" or "{"', help), minimum);
}

/** What follows, up to an operator as loose as `minimum`, applies to each of the items. */
function readProjection(source: QueryReader, items: Expression, minimum: number): Expression {
  const first = source.accept("[?") ? source.nested(() => readFilter(source)) : op.identity;
  return op.projection(items, readOnward(source, first, minimum));
}

function readFilter(source: QueryReader): Expression {
  const condition = read(source, 0);
  source.expect("]");
  return readProjection(source, op.filter(condition), FILTER);
}

/** After a `[`: an index, a slice or `*`. */
function readIndex(source: QueryReader): Expression | undefined {
  if (source.match(/\s*\*\s*\]/y)) return readProjection(source, op.identity, PROJECTION);
  const number = (): number | undefined => {
    source.skipSpace();
    const digits = source.match(/-?\d+/y);
    return digits === undefined ? undefined : Number(digits);
  };
  const first = number();
  if (!source.accept(":")) {
    if (first === undefined) return undefined;
    source.expect("]");
    return op.item(first);
  }
  const end = number();
  const hasStep = source.accept(":");
  const { offset } = source;
  const step = hasStep ? number() : undefined;
  if (step === 0) source.fail("the step of a slice cannot be 0", offset);
  source.expect("]");
  return readProjection(source, op.slice([first, end, step]), PROJECTION);
}

function readSeveral<T>(source: QueryReader, closer: string, readOne: () => T): T[] {
  const all = [readOne()];
  while (source.accept(",")) all.push(readOne());
  source.expect(closer, `"," or "${closer}"`);
  return all;
}

function readList(source: QueryReader): Expression {
  const items = readSeveral(source, "]", () => read(source, 0));
  return (current) => (current === null ? null : items.map((each) => each(current)));
}

function readObject(source: QueryReader): Expression {
  const members = readSeveral(source, "}", () => {
    source.skipSpace();
    const key = source.char === '"' ? source.quotedString() : (source.match(NAME) ?? source.unexpected("a key"));
    source.expect(":", `":" and a value, as in {${key}: ${key}}`);
    return [key, read(source, 0)] as const;
  });
  return (current) => (current === null ? null : objectOf(members.map(([key, each]) => [key, each(current)])));
}

function readCall(source: QueryReader, name: string, start: number): Expression {
  const readArgument = (): Argument => {
    const isReference = source.accept("&");
    source.skipSpace();
    const from = source.offset;
    return { isReference, expression: read(source, 0), range: { start: from, end: source.offset } };
  };
  const given = source.accept(")") ? [] : readSeveral(source, ")", readArgument);
  return compileCall(name, given, { start, end: start + name.length });
}

function readLiteral(source: QueryReader): Value {
  const { offset: start, char: quote } = source;
  const written = source.match(quote === "'" ? /'(?:\\.|[^\\'])*'/sy : /`(?:\\.|[^\\`])*`/sy);
  if (!written) source.offset = source.text.length;
  if (!written) source.fail(`the ${quote} is never closed`, start);
  const content = written.slice(1, -1).replace(/\\./gs, (pair) => (pair[1] === quote ? quote : pair));
  // Older versions of the language took `text` for a string, and many examples still do.
  const value =
    quote === "'" ? content : /^\s*(?:[[{"]|$)/.test(content) ? parseJsonFast(content) : looseLiteral(content);
  return value === undefined ? source.fail("what is in backticks must be JSON", start) : value;
}

function looseLiteral(content: string): Value {
  const value = parseJsonFast(content);
  return value === undefined ? content.trimStart() : value;
}
