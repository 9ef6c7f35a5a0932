import { LineIndex, parseText } from "@schemafit/syntax";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { mark, unmark } from "../../../syntax/test/markers.ts";
import { memoryHost } from "../../test/check.ts";
import { createChecker } from "../check/checker.ts";
import { fixText } from "../check/fix/fix-text.ts";
import { exampleOf, fileOf, isSchemaRule, needsCommandLine } from "../model/rule-doc.ts";
import { RULES } from "./catalogue.ts";

function run(rule, example, file = fileOf(rule, example), text = unmark(example.text).text) {
  const checker = createChecker(memoryHost({ "schema.json": example.schema, ...example.beside }), {
    asSchema: isSchemaRule(rule.id),
    rules: rule.severity === "off" ? { [rule.id]: "warning" } : undefined,
  });
  const assigned = example.schema ? [{ uri: "file:///project/schema.json", reason: "the example" }] : [];
  return fixText(checker, { uri: `file:///project/${file}`, file, text, assigned }, { unsafe: true });
}

const withComments = (text, marker) => text.replace(/(?<=\S)$/gm, (_, offset) => ` ${marker} note ${offset}`);
const commentsIn = (text) => text.match(/note \d+/g)?.sort();
const yaml = (value, options) => stringify(value, { aliasDuplicateObjects: false, ...options });

/** The ways in which a schema may be written. A fix may be withheld only where it would cost a comment. */
const LAYOUTS = [
  ["schema.json", (value) => JSON.stringify(value)],
  ["schema.json", (value) => JSON.stringify(value, null, "\t").replaceAll("\n", "\r\n")],
  ["schema.yaml", (value) => yaml(value)],
  ["schema.yaml", (value) => yaml(value, { indent: 4, indentSeq: false }).replaceAll("\n", "\r\n")],
  ["schema.yaml", (value) => yaml(value, { collectionStyle: "flow" })],
  ["schema.yaml", (value) => withComments(yaml(value), "#")],
  ["schema.jsonc", (value) => withComments(JSON.stringify(value, null, 2), "//")],
];

for (const rule of RULES) {
  const [bad, good] = [rule.examples.bad, rule.examples.good].map((examples) =>
    examples.map(exampleOf).filter((example) => !needsCommandLine(rule, example)),
  );
  if (bad.length + good.length === 0) continue;
  describe(rule.id, () => {
    test.for(bad)("reports $text", async (example) => {
      const { text } = unmark(example.text);
      const { before, after, text: fixed } = await run(rule, example);
      const lines = new LineIndex(text);
      expect([...new Set(before.diagnostics.map((each) => each.rule))]).toEqual([rule.id]);
      const ranges = before.diagnostics.map((each) => lines.range(each));
      expect(mark(text, ranges)).toBe(example.text);
      if (!isSchemaRule(rule.id)) expect(before.diagnostics[0].severity).toBe(rule.severity);
      expect(fixed).toBe(example.fixed ?? text);
      if (example.fixed) expect(after.diagnostics).toEqual([]);
    });

    test.for(good)("accepts $text", async (example) => {
      expect((await run(rule, example)).before.diagnostics).toEqual([]);
    });

    const fixable = bad.filter(({ fixed }) => fixed && isSchemaRule(rule.id));
    test.for(fixable)("mends $text in every layout", async (example) => {
      for (const [file, write] of LAYOUTS) {
        const written = write(JSON.parse(unmark(example.text).text));
        const { text, after } = await run(rule, example, file, written);
        expect(commentsIn(text), text).toEqual(commentsIn(written));
        if (text === written && commentsIn(written)) continue;
        const value = file.endsWith("yaml") ? parse(text) : (await parseText(file, text)).documents[0].value;
        expect(value, text).toEqual(JSON.parse(example.fixed));
        expect(after.diagnostics, text).toEqual([]);
        if (written.includes("\r")) expect(text).not.toMatch(/[^\r]\n/);
      }
    });
  });
}
