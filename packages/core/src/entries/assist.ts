// Completion, hover, navigation and edits for editors.
export { type Completion, complete } from "../assist/completion/complete.ts";
export { anchorAt } from "../assist/context/anchors.ts";
export type { Bound, Facts, ListedValue, Prose } from "../assist/context/facts.ts";
export { marginAt } from "../assist/context/layout.ts";
export { choiceFor, choicesFor, type Subject } from "../assist/context/schema-of.ts";
export { formatRange } from "../assist/edits/format-range.ts";
export { ignoreLine } from "../assist/edits/ignore-line.ts";
export { indentLine } from "../assist/edits/indent-line.ts";
export { addMissingKeys } from "../assist/edits/missing-keys.ts";
export { hover } from "../assist/hover/hover.ts";
export { anchorMentions, anchorNameFault } from "../assist/navigation/anchor-names.ts";
export { colorsOf } from "../assist/navigation/colors.ts";
export { definitions } from "../assist/navigation/definition.ts";
export { foldsOf } from "../assist/navigation/folding.ts";
export { linksOf } from "../assist/navigation/links.ts";
export { type OutlineEntry, outlineOf } from "../assist/navigation/outline.ts";
export {
  type Definition,
  declarationsOf,
  definitionAt,
  hasSibling,
  type Mention,
  mentionAt,
  mentionsOf,
} from "../assist/navigation/references.ts";
export { selectionsAt } from "../assist/navigation/selection.ts";
export { plainText, type Template } from "../assist/write/template.ts";
