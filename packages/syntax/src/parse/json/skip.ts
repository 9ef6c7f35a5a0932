const BACKSLASH = 0x5c;
/** Outside strings, these start a comment or a quote, or show that a quote is missing. */
const NEVER_PLAIN = new Uint8Array(128);
for (const char of "#'/\\`") NEVER_PLAIN[char.charCodeAt(0)] = 1;

/** The offset after the JSON string whose opening quote is at `start`; the end of the text if it is never closed. */
export function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
  return text.length;
}

/** The offset after the value that begins at `start`, provided that it is valid JSON. */
export function endOfValue(text: string, start: number): number {
  let offset = start;
  for (let depth = 0; offset < text.length; ) {
    const code = text.charCodeAt(offset);
    if (code === 0x22) {
      offset = endOfString(text, offset);
      continue;
    }
    if (code === 0x5b || code === 0x7b) depth++;
    else if (code === 0x5d || code === 0x7d) depth--;
    if (depth < 0 || (depth === 0 && (code === 0x2c || code <= 0x20))) break;
    offset++;
  }
  return offset;
}

/**
 * For each kind of bracket, how many more are opened than closed. It is quicker than reading tokens, but gives nothing
 * for a text with comments, other quotes or a string that runs over a line end.
 */
export function bracketSurplus(text: string): { "}": number; "]": number } | undefined {
  let braces = 0;
  let brackets = 0;
  let isInString = false;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === 0x22) isInString = !isInString;
    else if (isInString) {
      if (code === BACKSLASH) offset++;
      else if (code < 0x20) return undefined;
    } else if (code === 0x7b || code === 0x7d) braces += 0x7c - code;
    else if (code === 0x5b || code === 0x5d) brackets += 0x5c - code;
    else if (code > 0x7e || NEVER_PLAIN[code]) return undefined;
  }
  return { "}": braces, "]": brackets };
}
