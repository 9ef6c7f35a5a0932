import { syntaxOfName, yamlToJson } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { unmark } from "../../../syntax/test/markers.ts";
import { memoryHost } from "../../test/check.ts";
import { skims, utf8Text } from "../../test/tiers.ts";
import { createChecker } from "../check/checker.ts";
import { exampleOf, fileOf, isSchemaRule, needsCommandLine } from "../model/rule-doc.ts";
import { RULES } from "./catalogue.ts";

const cases = RULES.filter(({ id }) => !isSchemaRule(id)).flatMap((rule) =>
  [...rule.examples.bad, ...rule.examples.good]
    .map(exampleOf)
    .filter((example) => !needsCommandLine(rule, example))
    .map((example) => ({ rule, example, id: rule.id, text: unmark(example.text).text })),
);

function asJson(file, text) {
  const syntax = syntaxOfName(file);
  if (syntax !== "yaml") return syntax === "json" || syntax === "jsonc" ? text : undefined;
  const latin1 = yamlToJson(utf8Text(text).latin1);
  return latin1 && Buffer.from(latin1, "latin1").toString();
}

test.for(cases)("every tier says the same of $id in $text", async ({ rule, example, text }) => {
  const file = fileOf(rule, example);
  const uri = "file:///project/schema.json";
  const host = memoryHost({ "schema.json": example.schema ?? "{}", ...example.beside });
  const source = { uri: `file:///project/${file}`, file, text, assigned: [{ uri, reason: "the example" }] };
  // Only the rule itself, so that no other rule's sign can stand in for its own.
  const rules = { "data/*": "off", [rule.id]: "warning" };
  const [evaluator, ajv] = ["evaluator", "ajv"].map((tier) => createChecker(host, { tier, rules }));
  const result = await evaluator.check({ ...source });
  expect(await ajv.check({ ...source })).toEqual(result);
  const json = asJson(file, text);
  if (json !== undefined && result.diagnostics.length > 0)
    expect(skims(await evaluator.schemas.open(uri), json, { rules })).toBe(false);
});
