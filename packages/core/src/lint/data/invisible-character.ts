import { codePointName, valueAt } from "@schemafit/syntax";
import { invisibleIn, withoutInvisible } from "../../advise/key-spelling.ts";
import { quote } from "../../explain/phrases.ts";
import { renameEdits } from "../../explain/repair/repair-edits.ts";
import type { ValueRule } from "./rule.ts";

export const invisibleCharacter: ValueRule = {
  id: "data/invisible-character",
  severity: "warning",
  summary: "A key holds a character that cannot be seen, or has a space at one end.",
  why: "The key looks like another, but no lookup finds it. Such characters come from web pages and chat programs, and from the byte-order mark of a CSV file.",
  examples: {
    bad: [
      { text: String.raw`{ «"\ufeffid"»: 1 }`, fixed: `{ "id": 1 }` },
      { text: `{ «"port "»: 80 }`, fixed: `{ "port": 80 }` },
    ],
    good: [`{ "first name": "Zoë", "größe": 2 }`],
  },
  *report({ path }, { root }) {
    const key = String(path.at(-1));
    const [char = ""] = invisibleIn(key);
    const meant = withoutInvisible(key);
    const isFree = meant !== "" && valueAt(root, [...path.slice(0, -1), meant]) === undefined;
    const what = char.startsWith(" ")
      ? `a space at its ${key.startsWith(" ") ? "start" : "end"}`
      : `the invisible character ${codePointName(char)} in it`;
    yield {
      path,
      isOfKey: true,
      words: ({ parsed, member }) => ({
        message: `the key ${quote(meant)} has ${what}`,
        help: isFree ? `rename it to ${quote(meant)}` : "remove or rename it",
        fix: isFree && member ? { safe: false, edits: renameEdits(parsed, member, meant) } : undefined,
      }),
    };
  },
};
