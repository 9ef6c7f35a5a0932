import type { Node, Path, Range } from "@schemafit/syntax";
import { applicableAt } from "../context/narrow.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";

/** A string such as `#f80`. The range leaves out its quotes. */
export interface ColorValue {
  readonly range: Range;
  readonly hex: string;
}

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const COLOR_KEY = /colou?r|background|foreground|palette/i;
const MOST_COLORS = 500;

function hexStrings(root: Node, text: string): (ColorValue & { path: Path })[] {
  const found: (ColorValue & { path: Path })[] = [];
  function visit(node: Node, path: Path): void {
    const { start, end, value } = node;
    if (node.alias || found.length === MOST_COLORS) return;
    if (typeof value === "string" && HEX.test(value) && text.slice(start + 1, end - 1) === value)
      found.push({ range: { start: start + 1, end: end - 1 }, hex: value, path });
    if (node.kind === "array") for (const [index, item] of node.items.entries()) visit(item, [...path, index]);
    if (node.kind === "object")
      for (const { key, node: child, mergedBy } of node.members) if (!mergedBy) visit(child, [...path, key]);
  }
  visit(root, []);
  return found;
}

/** The strings that are colours by their schema's `format` or by their key. `#123` alone may be a ticket's number. */
export async function colorsOf(subject: Subject): Promise<ColorValue[]> {
  const { text, documents } = subject.parsed;
  if (!/["']#[\da-f]{3,8}["']/i.test(text)) return [];
  const found: ColorValue[] = [];
  for (const document of documents) {
    const strings = hexStrings(document.tree(), text);
    const isNamed = ({ path }: { path: Path }): boolean => COLOR_KEY.test(path.join("/"));
    const unnamed = strings.filter((each) => !isNamed(each));
    const formatted =
      unnamed.length === 0
        ? []
        : await askSchema(subject, document, ({ root }) =>
            unnamed.filter(({ path }) =>
              applicableAt(root, document.value, path).likely.some((node) =>
                /colou?r/.test(String(node.annotation("format"))),
              ),
            ),
          );
    found.push(...strings.filter((each) => isNamed(each) || formatted?.includes(each)));
  }
  return found.slice(0, MOST_COLORS);
}
