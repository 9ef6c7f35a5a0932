const BACKSLASH = 0x5c;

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
