import { isObject, JobError, type Value } from "@schemafit/syntax";
import { compileQuery, isJsonPath } from "./query.ts";
import { QueryError } from "./query-reader.ts";

export interface KeyCompletion {
  readonly key: string;
  /** The text before the cursor, with this key in place of the one that was begun. */
  readonly text: string;
}

const PROBE = "key_at_the_cursor_0";
const STRINGS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/gs;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/**
 * The keys that could finish the text before the cursor. It runs the expression with a stand-in for the unfinished
 * key and notes where that is looked up, so it works as well inside filters, after pipes and in function calls.
 */
export function completeKey(before: string, root: Value): KeyCompletion[] {
  const masked = before.replace(STRINGS, (string) => "#".repeat(string.length));
  const quote = masked.search(/["']/);
  const start = quote >= 0 ? quote : masked.search(/[\w\u0080-\uffff-]*$/);
  const begun = before.slice(quote >= 0 ? quote + 1 : start);
  const head = before.slice(0, start);
  const language = isJsonPath(before) ? jsonPathKey : jmesPathKey;
  const closers: string[] = [];
  const probing = language(head, PROBE);
  for (const char of probing.replace(STRINGS, "")) {
    if (char === closers[0]) closers.shift();
    else if (CLOSERS[char]) closers.unshift(CLOSERS[char]);
  }
  return [...keysSeen(probing + closers.join(""), root)]
    .filter((key) => key.startsWith(begun))
    .map((key) => ({ key, text: language(head, key) }));
}

function keysSeen(expression: string, root: Value): Set<string> {
  const keys = new Set<string>();
  const see = (container: Value): void => {
    if (isObject(container)) for (const key in container) keys.add(key);
  };
  try {
    compileQuery(expression, { key: PROBE, see }).run(root);
  } catch (error) {
    if (!(error instanceof QueryError || error instanceof JobError)) throw error;
  }
  return keys;
}

const isPlain = (key: string): boolean => /^[A-Za-z_]\w*$/.test(key);

function jmesPathKey(head: string, key: string): string {
  return `${head}${/[\])#*]$/.test(head) ? "." : ""}${isPlain(key) ? key : JSON.stringify(key)}`;
}

function jsonPathKey(head: string, key: string): string {
  const quoted = `'${JSON.stringify(key)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}']`;
  if (head.endsWith("[")) return head + quoted;
  if (isPlain(key)) return `${head}${head.endsWith(".") ? "" : "."}${key}`;
  return `${head.replace(/(?<!\.)\.$/, "")}[${quoted}`;
}
