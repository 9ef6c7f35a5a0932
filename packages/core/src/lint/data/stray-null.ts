import { subjectOf } from "../../explain/phrases.ts";
import type { ValueRule } from "./rule.ts";

export const strayNull: ValueRule = {
  id: "data/stray-null",
  severity: "warning",
  summary: "A list of like values has a `null` among them.",
  why: "Code that loops over the list seldom expects it. It comes from a failed lookup, an `undefined` or a YAML dash with nothing after it.",
  examples: {
    bad: [`{ "tags": ["a", «null», "b"] }`, { file: "data.yaml", text: "tags:\n  - a\n  - b\n  -«»\n" }],
    good: [
      `{ "rows": [[1, null, 3], [4, 5, 6]], "readings": [null, null, 7] }`,
      { file: "data.yaml", text: "months: [~, Jan, Feb, Mar]\n" },
    ],
  },
  *report({ path }, subject) {
    if (path.at(-2) === "enum") return;
    // Whoever types `~` or `null` into YAML means it.
    const { node, parsed } = subject.spotAt(path);
    if (parsed.syntax === "yaml" && node.start < node.end) return;
    yield {
      path,
      words: ({ path: at }) => ({
        message: `${subjectOf(at)} is ${node.start === node.end ? "empty, and so null" : "null"}, unlike the items around it`,
        help: "remove it, or fill it in",
      }),
    };
  },
};
