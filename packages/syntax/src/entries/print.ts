// Formatting, converting and colouring whole texts.
export { convertText } from "../print/convert/convert.ts";
export { TARGETS, type Target } from "../print/convert/data.ts";
export { formatText } from "../print/format.ts";
export { hasErrors } from "../print/guard.ts";
export { tokensOf } from "../print/highlight.ts";
