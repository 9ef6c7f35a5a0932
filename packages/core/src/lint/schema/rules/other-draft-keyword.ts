import { quote } from "../../../explain/phrases.ts";
import { DIALECTS } from "../../../schema/dialect.ts";
import { rename, rewrite } from "../change.ts";
import { DRAFT_4, DRAFT_7 } from "../drafts.ts";
import { defineRule, type RuleReport } from "../rule.ts";
import type { Subschema } from "../subschema.ts";
import { ASSERTING, DRAFT_3 } from "../vocabulary.ts";

/** What does the same job in the drafts that lack a keyword. */
const COUNTERPARTS = new Map([
  ["id", "$id"],
  ["$id", "id"],
  ["prefixItems", "items"],
  ["dependentRequired", "dependencies"],
  ["dependentSchemas", "dependencies"],
  ["divisibleBy", "multipleOf"],
]);

function matters(subschema: Subschema, key: string): boolean {
  const { raw, parent } = subschema;
  if (key === "id" || key === "$id") return !parent && !Object.hasOwn(raw, COUNTERPARTS.get(key) ?? "");
  // These are part of another mistake, or have a rule of their own.
  if (key === "additionalItems" || ((key === "then" || key === "else") && raw.if !== undefined)) return false;
  return ASSERTING.has(key) || DRAFT_3.includes(key);
}

function remedy({ raw, node }: Subschema, key: string): Pick<RuleReport, "help" | "fix"> {
  if (key === "const" && raw.enum === undefined)
    return { help: "write an enum of one value", fix: [rewrite([key], "enum", [raw.const ?? null])] };
  const counterpart = COUNTERPARTS.get(key);
  if (counterpart && !Object.hasOwn(raw, counterpart))
    return { help: `rename it to ${quote(counterpart)}`, fix: [rename([key], counterpart)] };
  const drafts = Object.values(DIALECTS).filter(({ keywords }) => keywords.has(key));
  const nearest = node.dialect.refHidesSiblings ? drafts[0] : drafts.at(-1);
  return { help: nearest ? `set $schema to ${nearest.metaSchema}, which has it` : "it was dropped after draft 3" };
}

export const otherDraftKeyword = defineRule({
  id: "lint/other-draft-keyword",
  severity: "warning",
  summary: "A keyword belongs to another draft than the one that the schema names.",
  why: "Validators go by `$schema`, and ignore the keywords of other drafts. schemafit makes an exception for `const` and `if` in draft 4, but not every validator does.",
  examples: {
    bad: [
      `{ ${DRAFT_7}, «"unevaluatedProperties"»: false }`,
      { text: `{ ${DRAFT_4}, «"const"»: "on" }`, fixed: `{ ${DRAFT_4}, "enum": ["on"] }` },
    ],
    good: [`{ ${DRAFT_7}, "deprecated": true }`],
  },
  *check(subschema) {
    const { dialect } = subschema.node;
    for (const key of Object.keys(subschema.raw)) {
      if (dialect.keywords.has(key) || !matters(subschema, key)) continue;
      const effect = dialect.borrowed?.has(key) ? "some validators ignore it" : "it is ignored";
      const message = `${quote(key)} is not a keyword of ${dialect.name}, so ${effect}`;
      yield { at: [key], message, ...remedy(subschema, key) };
    }
  },
});
