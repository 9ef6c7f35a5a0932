import type { Parser } from "../document.ts";
import { jsonParser } from "../json/parser.ts";

export const parser: Parser = {
  parse(text) {
    const lines = [...text.matchAll(/\S[^\r\n]*/g)].map((line) => jsonParser.parse(" ".repeat(line.index) + line[0]));
    const documents = lines.flatMap((line) => line.documents);
    return { syntax: "jsonl", text, documents, problems: lines.flatMap((line) => line.problems), comments: () => [] };
  },
};
