/** Takes the `«…»` markers out of a fixture and gives their ranges; an empty `«»` is a cursor. */
export function unmark(marked) {
  const ranges = [];
  const open = [];
  let text = "";
  for (const char of marked) {
    if (char === "«") open.push(ranges.push({ start: text.length, end: text.length }) - 1);
    else if (char === "»") ranges[open.pop()].end = text.length;
    else text += char;
  }
  return { text, ranges };
}

/** The inverse of `unmark`, so that a failing test shows the ranges in place. */
export function mark(text, ranges) {
  const unique = [...new Map(ranges.map((range) => [`${range.start}-${range.end}`, range])).values()];
  let marked = "";
  for (let offset = 0; offset <= text.length; offset++) {
    for (const { start, end } of unique) if (end === offset && start < end) marked += "»";
    for (const { start, end } of unique) if (start === offset) marked += start === end ? "«»" : "«";
    marked += text[offset] ?? "";
  }
  return marked;
}
