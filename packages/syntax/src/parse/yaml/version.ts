import { Opaque } from "../../value/value.ts";
import type { Document, Node } from "../document.ts";
import { rewriteTree, withScalar, withTree } from "../rewrite.ts";
import { yaml11Reading } from "./scalars.ts";

/** Go's reader takes `y` and `n` for booleans and `22:22` for text. Those of Python, Ruby and Java do the opposite. */
export type Yaml11Reader = "common" | "go";

const MAY_DIFFER =
  /(?:^|[\s[,])(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|[-+]?(?:0[\db]\w*|\.?\d[\w.]*[_:][\w.:+-]*))[ \t]*(?:[#,\]}]|$)/m;
const AFTER_TAG = /(?:^|[\s[,])(?:!(?:![a-z]+)?|!<[^>]*>)\s+(?:&\S+\s+)?$/;
const DIRECTIVE = /^(?:[ \t]*(?:#.*|%TAG.*)?(?:\r\n?|\n))*%YAML[ \t]+(1\.[12])\b/;

/** The version that a document's `%YAML` directive gives. */
export function declaredYamlVersion(text: string, { start }: Pick<Document, "start">): "1.1" | "1.2" | undefined {
  const head = text.slice(start, start + 4096);
  const version = head.includes("%YAML") ? DIRECTIVE.exec(head.replaceAll("\r\n", "\n"))?.[1] : undefined;
  return version === "1.1" || version === "1.2" ? version : undefined;
}

/** A document that was parsed as YAML 1.2, with the values that a YAML 1.1 reader gives it. Dates stay text. */
export function asYaml11(document: Document, text: string, reader: Yaml11Reader = "common"): Document {
  if (!MAY_DIFFER.test(text.slice(document.start, document.end))) return document;

  function reread(node: Node): Node {
    if (node.kind !== "scalar" || node.style !== "plain" || node.value instanceof Opaque) return node;
    const written = text.slice(node.start, node.end);
    const reading = yaml11Reading(written);
    if (!reading || reading.kind === "timestamp") return node;
    if (reader === "go" ? reading.kind === "sexagesimal" : written.length === 1) return node;
    return AFTER_TAG.test(text.slice(Math.max(0, node.start - 80), node.start))
      ? node
      : withScalar(node, reading.value);
  }
  return withTree(document, rewriteTree(document.tree(), reread));
}
