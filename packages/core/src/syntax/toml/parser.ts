import { parse } from "smol-toml";
import type { Node, Parser } from "../document.ts";

export const parser: Parser = {
  parse(text) {
    const range = { start: 0, end: text.length };
    const base = { syntax: "toml" as const, text, comments: () => [] };
    try {
      const value = JSON.parse(JSON.stringify(parse(text)));
      const tree = (): Node => ({ ...range, kind: "object", style: "table", value, members: [] });
      return { ...base, problems: [], documents: [{ ...range, value, damaged: false, tree }] };
    } catch (error) {
      const problem = { rule: "syntax/invalid", severity: "error" as const, range, message: String(error) };
      return { ...base, documents: [], problems: [problem] };
    }
  },
};
