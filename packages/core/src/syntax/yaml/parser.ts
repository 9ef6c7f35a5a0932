import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type Document as YamlDocument } from "yaml";
import type { Finding } from "../../finding.ts";
import { type JsonObject, setOwn } from "../../value/value.ts";
import type { Member, Node, Parser, ScalarNode } from "../document.ts";

function toNode(node: unknown, source: YamlDocument, at: number): Node {
  if (isAlias(node)) return toNode(node.resolve(source), source, at);
  const [start = at, end = at] = (isMap(node) || isSeq(node) || isScalar(node) ? node.range : undefined) ?? [];
  if (isSeq(node)) {
    const items = node.items.map((item) => toNode(item, source, start));
    return { kind: "array", style: node.flow ? "flow" : "block", start, end, items, value: items.map((i) => i.value) };
  }
  if (isMap(node)) {
    const value: JsonObject = {};
    const members = node.items.map((pair): Member => {
      const keyRange = toNode(pair.key, source, start);
      return { key: String(keyRange.value), keyRange, node: toNode(pair.value, source, keyRange.end) };
    });
    for (const member of members) setOwn(value, member.key, member.node.value);
    return { kind: "object", style: node.flow ? "flow" : "block", start, end, members, value };
  }
  const type = isScalar(node) ? node.type : "PLAIN";
  const style =
    type === "QUOTE_DOUBLE" ? "double" : type === "QUOTE_SINGLE" ? "single" : type === "PLAIN" ? "plain" : "block";
  return { kind: "scalar", style, start, end, value: isScalar(node) ? (node.value as ScalarNode["value"]) : null };
}

export const parser: Parser = {
  parse(text) {
    const sources = [...parseAllDocuments(text, { prettyErrors: false })];
    const problems = sources
      .flatMap(({ errors }) => errors.slice(0, 1))
      .map(
        ({ message, pos: [start, end] }): Finding => ({
          rule: "syntax/invalid",
          severity: "error",
          message,
          range: { start, end },
        }),
      );
    const documents = sources.map((source) => {
      const root = toNode(source.contents, source, 0);
      return {
        start: source.range[0],
        end: source.range[2],
        value: root.value,
        damaged: source.errors.length > 0,
        tree: () => root,
      };
    });
    const comments = () =>
      [...text.matchAll(/(?<!\S)#.*/g)].map(({ index, 0: all }) => ({ start: index, end: index + all.length }));
    return { syntax: "yaml", text, documents, problems, comments };
  },
};
