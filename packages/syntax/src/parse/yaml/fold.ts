import type { Finding } from "../finding.ts";
import { readBlockNode } from "./block.ts";
import { Composer } from "./compose.ts";
import { type Folder, Scanner } from "./scanner.ts";
import type { List, Mapping, Written } from "./written.ts";

const LARGEST_FOLDED = 16 * 1024;
const NONE: never[] = [];

/**
 * Written nodes take some thirty times the memory of their text. So in a huge file, a small list or mapping that has
 * no problem, anchor, alias or tag keeps only its value, and is read again if its ranges are ever wanted.
 */
export function folderFor(text: string): Folder {
  const problems: Finding[] = [];
  const composer = new Composer(text, problems);
  return (node, lineStart, at, parent, place) => {
    if (node.kind === "scalar" || node.kind === "alias" || node.end - node.start > LARGEST_FOLDED) return node;
    problems.length = 0;
    const { size, height } = composer.measure(node);
    if (problems.length > 0) return node;
    const unfold = (): Written => {
      const scanner = new Scanner(text);
      scanner.enterLine(lineStart);
      scanner.at = at;
      const whole = readBlockNode(scanner, parent, place);
      composer.measure(whole);
      return whole;
    };
    return emptied(node, { size, height, unfold });
  };
}

function emptied(node: List | Mapping, folded: List["folded"]): Written {
  const { start, end, value, flow } = node;
  return node.kind === "list"
    ? { kind: "list", start, end, properties: undefined, value, flow, folded, items: NONE, dashes: NONE }
    : { kind: "mapping", start, end, properties: undefined, value, flow, folded, pairs: NONE };
}
