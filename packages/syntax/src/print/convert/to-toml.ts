import { type FormatOptions, stepOf } from "../options.ts";
import { writeKey, writeScalar } from "../scalar.ts";
import type { Data } from "./data.ts";

type Table = Map<string, Data>;

const LONGEST_LINE = 80;

const isTableList = (data: Data): data is Table[] =>
  Array.isArray(data) && data.length > 0 && data.every((item) => item instanceof Map);

/** A table's own values must come before its sub-tables; otherwise the order of keys stays. */
export function toToml(root: Table, options: FormatOptions): string {
  const sections: string[] = [];

  function assignment(key: string, data: Data): string {
    const line = `${key} = ${inline(data)}\n`;
    if (options.compact || line.length <= LONGEST_LINE || !Array.isArray(data)) return line;
    return `${key} = [\n${data.map((item) => `${stepOf(options)}${inline(item)},\n`).join("")}]\n`;
  }

  function addTable(table: Table, path: string, header: string): void {
    let body = "";
    const nested: [string, Table | Table[]][] = [];
    for (const [name, data] of table) {
      const key = writeKey(name, "toml");
      if (data instanceof Map || isTableList(data)) nested.push([path ? `${path}.${key}` : key, data]);
      else body += assignment(key, data);
    }
    const implied = nested.length > 0 && !header.startsWith("[[");
    if (body || (header && !implied)) sections.push(header + body);
    for (const [inner, data] of nested) {
      if (data instanceof Map) addTable(data, inner, `[${inner}]\n`);
      else for (const item of data) addTable(item, inner, `[[${inner}]]\n`);
    }
  }

  addTable(root, "", "");
  return sections.join(options.compact ? "" : "\n");
}

function inline(data: Data): string {
  if (Array.isArray(data)) return `[${data.map(inline).join(", ")}]`;
  if (!(data instanceof Map)) return writeScalar(data, "toml");
  const entries = Array.from(data, ([key, item]) => `${writeKey(key, "toml")} = ${inline(item)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}
