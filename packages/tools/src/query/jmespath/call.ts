import { likelyMeant, type Range, typeOf, type Value } from "@schemafit/syntax";
import { QueryError } from "../query-reader.ts";
import { FUNCTIONS, type Parameter } from "./functions.ts";
import type { Expression } from "./operations.ts";

export interface Argument {
  /** Written with `&`: the function gets the expression itself. */
  readonly isReference: boolean;
  readonly expression: Expression;
  readonly range: Range;
}

const NOUNS: Readonly<Record<string, string>> = {
  null: "null",
  array: "a list",
  object: "an object",
  numbers: "a list of numbers",
  strings: "a list of strings",
};

const noun = (type: string): string => NOUNS[type] ?? `a ${type}`;

function fits(value: Value, type: Parameter[number]): boolean {
  if (type !== "numbers" && type !== "strings") return type === "any" || type === typeOf(value);
  return Array.isArray(value) && value.every((item) => `${typeOf(item)}s` === type);
}

/** Checks the name and the number of arguments now, and their types at each call. */
export function compileCall(name: string, given: readonly Argument[], range: Range): Expression {
  const definition = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
  if (!definition) {
    const [meant] = likelyMeant(name, Object.keys(FUNCTIONS));
    throw new QueryError(`there is no function ${name}()${meant ? `; did you mean ${meant}()?` : ""}`, range);
  }
  const { takes, isVariadic, run } = definition;
  if (isVariadic ? given.length < takes.length : given.length !== takes.length) {
    const count = `${isVariadic ? "at least " : ""}${takes.length} argument${takes.length > 1 ? "s" : ""}`;
    throw new QueryError(`${name}() takes ${count}, but is given ${given.length}`, range);
  }
  const readers = given.map((argument, index) => readerOf(name, argument, takes[index] ?? takes[0] ?? []));
  return (current) => run(...(readers.map((read) => read(current)) as never[]));
}

function readerOf(name: string, argument: Argument, types: Parameter): (current: Value) => Value | Expression {
  const { isReference, expression, range } = argument;
  const wantsReference = types[0] === "&any" || types[0] === "&key";
  if (isReference !== wantsReference) {
    throw new QueryError(
      `${name}() takes ${wantsReference ? "an expression, with" : "a value, without"} "&" here`,
      range,
    );
  }
  if (wantsReference) return () => (types[0] === "&key" ? sortKey(name, argument) : expression);
  return (current) => {
    const value = expression(current);
    if (types.some((type) => fits(value, type))) return value;
    const found = Array.isArray(value) && /numbers|strings/.test(types.join()) ? "other items" : noun(typeOf(value));
    throw new QueryError(`${name}() needs ${types.map(noun).join(" or ")} here, but got ${found}`, range);
  };
}

/** Keys must be all numbers or all strings. */
function sortKey(name: string, { expression, range }: Argument): Expression {
  let first: string | undefined;
  return (item) => {
    const key = expression(item);
    const type = typeOf(key);
    if (type === "number" || type === "string") first ??= type;
    if (type === first) return key;
    const needed = first ? noun(first) : "a number or a string";
    throw new QueryError(`${name}() needs ${needed} from each item, but got ${noun(type)}`, range);
  };
}
