import {
  getNodeValue,
  type ParseError,
  parseTree,
  printParseErrorCode,
  type Node as Raw,
} from "jsonc-parser/lib/esm/main.js";
import type { Node, Parser, Syntax } from "../document.ts";

function convert(raw: Raw): Node {
  const base = { start: raw.offset, end: raw.offset + raw.length, value: getNodeValue(raw) };
  const children = raw.children ?? [];
  if (raw.type === "array") return { ...base, kind: "array", style: "flow", items: children.map(convert) };
  if (raw.type !== "object") return { ...base, kind: "scalar", style: raw.type === "string" ? "double" : "plain" };
  const members = children.flatMap(({ children: [key, value] = [] }) =>
    key && value ? [{ key: key.value, keyRange: convert(key), node: convert(value) }] : [],
  );
  return { ...base, kind: "object", style: "flow", members };
}

export const parserFor = (syntax: Syntax): Parser => ({
  parse(text) {
    const errors: ParseError[] = [];
    const strict = syntax === "json";
    const raw = parseTree(text, errors, { disallowComments: strict, allowTrailingComma: !strict });
    const problems = errors.slice(0, 1).map(({ error, offset, length }) => ({
      rule: "syntax/invalid",
      severity: "error" as const,
      range: { start: offset, end: offset + length },
      message: printParseErrorCode(error),
    }));
    const damaged = errors.length > 0;
    const value = raw && (damaged || !strict ? getNodeValue(raw) : JSON.parse(text));
    const documents = raw ? [{ start: 0, end: text.length, value, damaged, tree: () => convert(raw) }] : [];
    return { syntax, text, documents, problems, comments: () => [] };
  },
});

export const jsonParser = parserFor("json");
export const jsoncParser = parserFor("jsonc");
