import type { Node, Parsed, Range, Syntax } from "@schemafit/syntax";
import { marginAt } from "../layout.ts";
import { documentAt } from "../path-at.ts";
import { keySeparator, type Slot } from "./slot.ts";
import type { Surroundings } from "./tokens.ts";

/** Of a dotted TOML key, the part at the cursor. */
export function keyPart(text: string, word: Range, offset: number): Range {
  if (/["']/.test(text[word.start] ?? "")) return word;
  const dot = text.slice(offset, word.end).indexOf(".");
  return {
    start: word.start + text.slice(word.start, offset).lastIndexOf(".") + 1,
    end: dot < 0 ? word.end : offset + dot,
  };
}

/** The slot between braces or brackets, in any format, with the commas that it needs. */
export function flowSlot(text: string, offset: number, syntax: Syntax, around: Surroundings): Slot {
  const { open, previous, current, next } = around;
  if (previous && around.followsKey && !/[\r\n]/.test(text.slice(previous.end, offset))) {
    const after = !next || ",}]".includes(text.charAt(next.start)) ? "" : ",";
    const range = { start: previous.end, end: current.end, typedFrom: current.start };
    return {
      ...range,
      takes: "value",
      layout: "flow",
      margin: marginAt(text, offset),
      before: keySeparator(syntax),
      after,
    };
  }
  const last = previous ? text.charAt(previous.end - 1) : "[";
  const following = next ? text.charAt(next.start) : "]";
  const isAfterKey = last === ":" || last === "=";
  const isKey = open.at(-1) === "{" && !isAfterKey;
  const range = isKey && syntax === "toml" ? keyPart(text, current, offset) : current;
  const place = { ...range, layout: "flow", margin: marginAt(text, offset) } as const;
  const isDotted = syntax === "toml" && text[range.start - 1] === ".";
  const commaAt = open.length === 0 || isAfterKey || isDotted || "{[,".includes(last) ? undefined : previous?.end;
  if (isKey && (":=".includes(following) || text[range.end] === ".")) return { ...place, takes: "key", commaAt };
  const before = isAfterKey && previous?.end === range.start && (syntax === "yaml" || syntax === "toml") ? " " : "";
  const after = open.length === 0 || ",}]".includes(following) ? "" : ",";
  return { ...place, takes: isKey ? "member" : "value", commaAt, before, after };
}

function bracketsAround(node: Node, offset: number): Node | undefined {
  if (node.kind === "scalar" || node.alias) return undefined;
  if (node.style === "flow") return node.start < offset && offset < node.end ? node : undefined;
  for (const child of node.kind === "array" ? node.items : node.members.map((member) => member.node)) {
    const found = bracketsAround(child, offset);
    if (found) return found;
  }
  return undefined;
}

/** Where the outermost braces or brackets around the cursor open, in YAML or TOML. */
export function flowStart(parsed: Parsed, offset: number): number | undefined {
  const document = documentAt(parsed, offset);
  return document && bracketsAround(document.tree(), offset)?.start;
}
