import { quote } from "../../../explain/phrases.ts";
import { rename } from "../change.ts";
import { defineRule } from "../rule.ts";
import { keywordMeant } from "../vocabulary.ts";

export const misspeltKeyword = defineRule({
  id: "lint/misspelt-keyword",
  severity: "warning",
  summary: "A key is a misspelling of a keyword.",
  why: "Validators ignore keys that they do not know, so the schema checks less than it seems to.",
  examples: {
    bad: [
      { text: `{ «"requried"»: ["name"] }`, fixed: `{ "required": ["name"] }` },
      { text: `{ "type": "string", «"minlength"»: 1 }`, fixed: `{ "type": "string", "minLength": 1 }` },
    ],
    good: [`{ "properties": { "requried": {} }, "x-type": "user" }`],
  },
  *check(subschema) {
    for (const key of Object.keys(subschema.raw)) {
      const meant = keywordMeant(subschema, key);
      if (meant === undefined) continue;
      yield {
        at: [key],
        message: `${quote(key)} is not a keyword, so it is ignored; did you mean ${quote(meant)}?`,
        help: `rename it to ${quote(meant)}`,
        fix: [rename([key], meant)],
      };
    }
  },
});
