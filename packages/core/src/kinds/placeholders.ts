import { type Document, type Node, Opaque, rewriteTree, withScalar, withTree } from "@schemafit/syntax";

/** Whether a text holds a placeholder. */
export type PlaceholderTest = (text: string) => boolean;

const SAMPLE = /^(.+?)(?:\s*(?:VAR|NAME|\.\.\.|…)\s*|\s+)(.*)$/;

/** The test for a sample such as `${VAR}`, `{{ }}` or `ENC[...]`: its opening, and later its closing. */
export function placeholderTest(sample: string): PlaceholderTest {
  const [, opening = sample, closing = ""] = SAMPLE.exec(sample) ?? [];
  return (text) => {
    const at = text.indexOf(opening);
    if (at < 0) return false;
    const from = at + opening.length;
    return closing ? text.includes(closing, from + 1) : /^\w/.test(text.slice(from, from + 1));
  };
}

/** A value that every schema accepts, in the place of a node. */
export const unjudged = (node: Node): Node => withScalar(node, new Opaque("!placeholder", node.value));

/** Leaves unjudged each value that holds a placeholder. */
export function withoutPlaceholders(document: Document, text: string, holds: PlaceholderTest): Document {
  const root = rewriteTree(document.tree(), (node) => {
    if (node.kind === "scalar") return typeof node.value === "string" && holds(node.value) ? unjudged(node) : node;
    // Without quotes, YAML reads `{{ name }}` as a mapping.
    return text.startsWith("{{", node.start) && holds(text.slice(node.start, node.end)) ? unjudged(node) : node;
  });
  return withTree(document, root);
}
