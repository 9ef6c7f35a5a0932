import { closeSync, openSync, readSync } from "node:fs";

const LONGEST_FRONT_MATTER = 8192;
const FRONT_MATTER = /^\uFEFF?(---|\+\+\+)[ \t]*\r?\n([\s\S]*?)(?:\n\1|$)/;
const NAMES_SCHEMA = /^(?:["']?\$schema["']?[ \t]*[:=]|#.{0,80}[$:]schema\b)/m;

function headOf(path: string): string {
  const descriptor = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(LONGEST_FRONT_MATTER);
    return buffer.toString("utf8", 0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether this regular file is Markdown whose front matter names a schema, so that a search should take it. */
export function isPageWithSchema(path: string): boolean {
  if (!/\.(?:mdx?|markdown)$/i.test(path)) return false;
  try {
    return NAMES_SCHEMA.test(FRONT_MATTER.exec(headOf(path))?.[2] ?? "");
  } catch {
    // Nobody asked for a page that cannot be read.
    return false;
  }
}
