import { applyEdits, parseText } from "@schemafit/syntax";
import { unmark } from "../../syntax/test/markers.ts";
import { complete } from "../src/assist/completion/complete.ts";
import { plainText } from "../src/assist/write/template.ts";
import { createChecker } from "../src/check/checker.ts";
import { memoryHost } from "./check.ts";

const SCHEMA_URI = "file:///project/schema.json";

/** A marked text as an editor would hand it in, with `schema` assigned and `others` beside it. */
export async function subjectOf(schema, file, marked, others = {}) {
  const { text, ranges } = unmark(marked);
  const host = memoryHost({ "schema.json": schema, ...others });
  const assigned = schema ? [{ uri: SCHEMA_URI, reason: "the test" }] : [];
  const source = { uri: `file:///project/${file}`, file, text, assigned };
  const subject = { source, parsed: await parseText(file, text), schemas: createChecker(host).schemas };
  return { subject, text, offset: ranges[0]?.start ?? 0 };
}

export const accepted = (text, { range, template, edits }) =>
  applyEdits(text, [...edits, { ...range, text: plainText(template) }]);

/** What is offered at `«»`: the labels in order, and the text after accepting one of them. */
export async function offers(schema, file, marked) {
  const { subject, text, offset } = await subjectOf(schema, file, marked);
  const items = await complete(subject, offset);
  const item = (label) => items.find((each) => each.label === label);
  return {
    items,
    item,
    labels: items.map(({ label }) => label),
    accept: (label) => item(label) && accepted(text, item(label)),
  };
}
