import { likelyMeant } from "@schemafit/syntax";
import { isReported, KEYWORD_NAMES } from "./keywords.ts";
import { coversRule } from "./levels.ts";

const NAMES = {
  syntax: `alias comment duplicate-key duplicate-merge encoding escape folded-item indentation invalid json-lines literal
    merge-conflict missing-colon missing-comma missing-space needs-quotes number path-escape quotes stray-tag tab-indent
    toml-1.0 too-deep trailing-comma unclosed unquoted-key`,
  schema: [...KEYWORD_NAMES.filter(isReported), "deprecated", "false", "strict"].sort().join(" "),
  data: `double-encoded invisible-character key-case lost-digit misplaced-key near-miss-key stray-null type-drift
    invalid-example removed-api unsafe-integer unused-ignore yaml-ambiguous`,
  lint: `boolean-required closed-all-of conflicting-types dangling-ref duplicate-enum-value duplicate-id
    exclusive-bound half-anchored-pattern if-without-required ignored-keyword impossible-bounds inapplicable-keyword
    incomplete-condition invalid-default invalid-enum-value invalid-example invalid-pattern misplaced-keyword
    misplaced-property misspelt-keyword misspelt-required null-default nullable one-item-tuple other-draft-keyword
    overlapping-one-of pattern-slip ref-cycle ref-siblings required-forbidden runaway-pattern tuple-items type-name
    undeclared-required unknown-format unknown-keyword unused-definition`,
  load: `catalog config convert file invalid-schema limit lock missing no-schema ref-cycle schema schema-not-found unreadable
    unresolved-ref unwritable`,
};

/** The id of every rule, without the weight of their docs. */
export const RULE_IDS: readonly string[] = Object.entries(NAMES).flatMap(([family, names]) =>
  names.split(/\s+/).map((name) => `${family}/${name}`),
);

const nameOf = (id: string): string => id.slice(id.indexOf("/") + 1);

/** The ids or groups that a misspelt one may stand for; the family may be wrong or left out. */
function rulesMeant(written: string): string[] {
  const groups = Object.keys(NAMES).map((family) => `${family}/*`);
  const named = (names: readonly string[]): string[] => RULE_IDS.filter((id) => names.includes(nameOf(id)));
  const guesses = [
    groups.filter((group) => group.startsWith(`${written.replace(/\/$/, "")}/`)),
    named([nameOf(written)]),
    likelyMeant(written, written.endsWith("*") ? groups : RULE_IDS),
    likelyMeant(`${written.replace(/\/$/, "")}/*`, groups),
    named(likelyMeant(nameOf(written), RULE_IDS.map(nameOf))),
    RULE_IDS.filter((id) => nameOf(written).length > 3 && id.includes(nameOf(written))),
  ];
  return guesses.find((ids) => ids.length > 0)?.slice(0, 4) ?? [];
}

/** The message for an id, or a pattern such as `lint/*`, that covers no rule; nothing when it covers one. */
export function unknownRule(written: string): string | undefined {
  if (RULE_IDS.some((id) => coversRule(written, id))) return undefined;
  const meant = rulesMeant(written).join(" or ");
  return `there is no rule ${JSON.stringify(written)}${meant && `; did you mean ${meant}?`}`;
}
