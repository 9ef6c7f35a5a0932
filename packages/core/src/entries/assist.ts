// Completion, hover, navigation and edits for editors.
export { type Completion, complete } from "../assist/completion/complete.ts";
export type { Facts, ListedValue, Prose } from "../assist/context/facts.ts";
export { marginAt } from "../assist/context/layout.ts";
export { choiceFor, type Subject } from "../assist/context/schema-of.ts";
export { ignoreLine } from "../assist/edits/ignore-line.ts";
export { addMissingKeys } from "../assist/edits/missing-keys.ts";
export { hover } from "../assist/hover/hover.ts";
export { definitions } from "../assist/navigation/definition.ts";
export { foldsOf } from "../assist/navigation/folding.ts";
export { linksOf } from "../assist/navigation/links.ts";
export { type OutlineEntry, outlineOf } from "../assist/navigation/outline.ts";
export { plainText, type Template } from "../assist/write/template.ts";
