// Every rule with its documentation.
export { RULES, ruleDoc } from "../rules/catalogue.ts";
export { levelNote, sectionsOf } from "../rules/listing.ts";
