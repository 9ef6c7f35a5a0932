// Turning the failures of a value into messages.
export { Judge } from "../explain/diagnose/judge.ts";
export { findingsFor, ruleOf, schemaLocationOf } from "../explain/findings.ts";
export { metaSchemaError } from "../explain/meta-schema-error.ts";
export type { Mistake } from "../explain/mistake.ts";
export { keyName, listOf, literal, quote, shorten, shortListOf } from "../explain/phrases.ts";
export { settingFor } from "../explain/wording/secrets.ts";
export { wordsFor } from "../explain/wording/wording.ts";
