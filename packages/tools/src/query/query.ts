import type { Value } from "@schemafit/syntax";
import { readJmesPath } from "./jmespath/parser.ts";
import { readJsonPath } from "./jsonpath/path.ts";
import { type Match, select } from "./jsonpath/selectors.ts";
import { type Probe, QueryReader } from "./query-reader.ts";

/**
 * Both languages are evaluated here and not by a library, since those work on doubles:
 * they round big integers, in the expression and in the document.
 */
export interface Query {
  /** For JSONPath, the list of matches. May throw a `QueryError`, when a function meets a value of the wrong type. */
  run(root: Value): Value;
  /** Only JSONPath has this: a JMESPath result is computed, and stands nowhere in the document. */
  readonly matches?: (root: Value) => Match[];
}

export const isJsonPath = (expression: string): boolean => expression.trimStart().startsWith("$");

/** JSONPath when the expression starts with `$`, otherwise JMESPath. Throws a `QueryError` for a malformed one. */
export function compileQuery(expression: string, probe?: Probe): Query {
  const source = new QueryReader(expression, probe);
  if (!isJsonPath(expression)) return { run: readJmesPath(source) };
  const segments = readJsonPath(source);
  const matches = (root: Value): Match[] => select(segments, root, root);
  return { matches, run: (root) => matches(root).map(({ value }) => value) };
}
