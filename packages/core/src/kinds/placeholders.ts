import { type Document, type Node, Opaque, rewriteTree, withScalar, withTree } from "@schemafit/syntax";

/** Whether a text holds a placeholder. */
export type PlaceholderTest = (text: string) => boolean;

const SAMPLE = /^(.+?)(?:\s*(?:VAR|NAME|\.\.\.|…)\s*|\s+)(.*)$/;

/** Stands for a placeholder that would not parse; from the private use area, so that no text has it. */
export const MASK = "\uE0F7";

export function delimitersOf(sample: string): [opening: string, closing: string] {
  const [, opening = sample, closing = ""] = SAMPLE.exec(sample) ?? [];
  return [opening, closing];
}

/** The test for a sample such as `${VAR}`, `{{ }}` or `ENC[...]`: its opening, and later its closing. */
export function placeholderTest(sample: string): PlaceholderTest {
  const [opening, closing] = delimitersOf(sample);
  return (text) => {
    const at = text.indexOf(opening);
    if (at < 0) return text.includes(MASK);
    const from = at + opening.length;
    return closing ? text.includes(closing, from + 1) : /^\w/.test(text.slice(from, from + 1));
  };
}

/** A value that every schema accepts, in the place of a node. */
export const unjudged = (node: Node): Node => withScalar(node, new Opaque("!placeholder", node.value));

/** Leaves unjudged each value that holds a placeholder, and each mapping that has one for a key without quotes. */
export function withoutPlaceholders(document: Document, text: string, holds: PlaceholderTest): Document {
  const root = rewriteTree(document.tree(), (node) => {
    if (node.kind === "scalar") return typeof node.value === "string" && holds(node.value) ? unjudged(node) : node;
    if (node.kind === "object" && node.members.some(({ key }) => key.includes(MASK))) return unjudged(node);
    // Without quotes, YAML reads `{{ name }}` as a mapping.
    return text.startsWith("{{", node.start) && holds(text.slice(node.start, node.end)) ? unjudged(node) : node;
  });
  return withTree(document, root);
}
