import punycode from "punycode.js";
import { isUnicodeLabel, obeysBidiRule } from "./unicode-label.ts";

const MAX_NAME_LENGTH = 253;
const NAME = /^(?:(?:^|\b\.)[A-Za-z\d][A-Za-z\d-]{0,62}(?<!-))+$/;
const HAS_ENCODED_LABEL = /(?:^|\.)xn--/i;
const LABEL_SEPARATOR = /[.\u3002\uff0e\uff61]/;
const PREFIX = "xn--";

/** RFC 1123. */
export const isPlainHostname = (text: string): boolean => text.length <= MAX_NAME_LENGTH && NAME.test(text);

const encodeLabel = (label: string): string => (/[^\0-\x7f]/.test(label) ? PREFIX + punycode.encode(label) : label);

/** The label as people read it; nothing when it claims to be encoded but is no proper A-label. */
function decodeLabel(label: string): string | undefined {
  if (!label.startsWith(PREFIX)) return label;
  try {
    const decoded = punycode.decode(label.slice(PREFIX.length));
    return encodeLabel(decoded) === label && isUnicodeLabel(decoded) ? decoded : undefined;
  } catch {
    return undefined;
  }
}

/** RFC 1123, where every `xn--` label must stand for a proper international one (RFC 5891). */
export function isHostname(text: string): boolean {
  if (!isPlainHostname(text)) return false;
  if (!HAS_ENCODED_LABEL.test(text)) return true;
  const labels = text.toLowerCase().split(".").map(decodeLabel);
  return labels.every((label) => label !== undefined) && obeysBidiRule(labels);
}

/** RFC 5890: a name whose encoded form is a host name. */
export function isIdnHostname(text: string): boolean {
  // Encoding gives at least one character for each code point, and takes quadratic time.
  return text.length <= 2 * MAX_NAME_LENGTH && isHostname(text.split(LABEL_SEPARATOR).map(encodeLabel).join("."));
}
