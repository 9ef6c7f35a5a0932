import type { Edit, Range } from "../../text/range.ts";
import type { Node, ObjectNode, Parsed } from "../document.ts";
import type { Encoding } from "../encoding.ts";
import type { Finding } from "../finding.ts";
import { at, insert, replace } from "../problems.ts";

interface Use {
  readonly range: Range;
  readonly what: string;
  readonly help: string;
  /** They keep the value and every comment. */
  readonly edits?: readonly Edit[];
}

function inInlineTable(text: string, { start, end, members }: ObjectNode): Use[] {
  const pairs: Range[] = [];
  const collect = ({ keyRange, repeatedAt = [], node }: ObjectNode["members"][number]): void => {
    pairs.push(keyRange, ...repeatedAt);
    if (node.kind === "object" && node.style === "table") node.members.forEach(collect);
    else pairs.push(node);
  };
  members.forEach(collect);
  pairs.sort((a, b) => a.start - b.start);
  const gaps = [...pairs, at(end - 1)].map((next, index) => ({
    start: pairs[index - 1]?.end ?? start + 1,
    end: next.start,
  }));
  const written = gaps.map((gap) => text.slice(gap.start, gap.end));
  const isSpread = written.some((gap) => /[\r\n]/.test(gap));
  const last = gaps.length - 1;
  if (!isSpread && !written[last]?.includes(",")) return [];
  const edits = gaps.flatMap((gap, index) => {
    const between = written[index] ?? "";
    if (index === last) return replace(gap, members.length > 0 ? " " : "");
    return /[\r\n]/.test(between) ? replace(gap, between.includes(",") ? ", " : " ") : [];
  });
  const comma = (gaps[last]?.start ?? start) + (written[last]?.indexOf(",") ?? 0);
  if (!isSpread)
    return [
      {
        range: { start: comma, end: comma + 1 },
        what: "a comma at the end of an inline table",
        help: "remove the comma",
        edits,
      },
    ];
  const help = "write it on one line, or as a [table]";
  const hasComment = written.some((gap) => gap.includes("#"));
  return [
    {
      range: { start, end: start + 1 },
      what: "an inline table over several lines",
      help,
      edits: hasComment ? undefined : edits,
    },
  ];
}

function inString(text: string, { start, end }: Range): Use[] {
  if (text[start] !== '"') return [];
  const escapes = [...text.slice(start, end).matchAll(/\\(?:x..|.)/gs)].filter(([written]) => /^\\[ex]/.test(written));
  const edits = escapes.map(({ index, 0: written }) =>
    replace({ start: start + index, end: start + index + written.length }, `\\u00${written.slice(2) || "1B"}`),
  );
  const [first] = edits;
  if (!first) return [];
  const range = { start: first.start, end: first.end };
  return [
    {
      range,
      what: `the escape ${text.slice(first.start, first.start + 2)}`,
      help: "write it with \\u and four digits",
      edits,
    },
  ];
}

function usesIn(text: string, node: Node): Use[] {
  if (node.kind === "array") return node.items.flatMap((item) => usesIn(text, item));
  if (node.kind === "object") {
    const inside = node.members.flatMap((member) => [...inString(text, member.keyRange), ...usesIn(text, member.node)]);
    return node.style === "flow" ? [...inInlineTable(text, node), ...inside] : inside;
  }
  if (node.style !== "plain") return inString(text, node);
  const time = /^(?:[\d-]{10}[T ])?\d\d:\d\d(?!:)/i.exec(text.slice(node.start, node.end))?.[0];
  if (time === undefined) return [];
  const range = { start: node.start, end: node.end };
  return [
    { range, what: "a time without seconds", help: 'add ":00"', edits: [insert(node.start + time.length, ":00")] },
  ];
}

/** What a reader of TOML 1.0 in plain UTF-8 refuses, in a text that is valid TOML 1.1. */
export function beyondToml10({ text, documents: [document] }: Parsed, reader: string, encoding?: Encoding): Finding[] {
  const common = { rule: "syntax/toml-1.0", severity: "warning" } as const;
  const uses = document && !document.damaged ? usesIn(text, document.tree()) : [];
  const findings = uses.map(
    ({ range, what, help, edits }): Finding => ({
      ...common,
      range,
      message: `${what} is TOML 1.1, which ${reader} may refuse`,
      help,
      fix: edits && { safe: true, edits },
    }),
  );
  if (!encoding || (encoding.name === "utf-8" && !encoding.byteOrderMark)) return findings;
  const fault =
    encoding.name === "utf-8" ? "starts with a byte-order mark" : `is ${encoding.name.slice(0, 6).toUpperCase()}`;
  const help = "save it as UTF-8 without a byte-order mark";
  return [{ ...common, range: at(0), message: `the file ${fault}, which ${reader} refuse`, help }, ...findings];
}
