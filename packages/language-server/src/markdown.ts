import type { Prose } from "@schemafit/core/assist";

// A schema's text comes from anyone. Nothing of it may become HTML, an image, or a link to anything but the web, so
// every character that could start one is escaped, and the few forms worth keeping are written anew.

const URL_PATTERN = String.raw`https?:\/\/[^\s<>()[\]"'\x60\\|]*[\w/#=&%-]`;
const FENCED = /^[ \t]*(?:`{3,}|~{3,})[ \t]*([\w-]*)[^\n]*\n([\s\S]*?)\n[ \t]*(?:`{3,}|~{3,})[ \t]*$/gm;
const KEPT = new RegExp(
  String.raw`(?<!\x60)\x60([^\x60\n]+)\x60(?!\x60)|\[([^[\]\n]{1,200})\]\((${URL_PATTERN})\)|<?(${URL_PATTERN})>?|\\([!-/:-@[-\x60{-~])|[^]`,
  "g",
);
// A table can split a span of code at a `|`, which is harmless: no span holds a `<` or a `[`.
const ACTIVE = /[\\<>[\]`&!~$]/g;
const PUNCTUATION = /[\\<>[\]`&!~|$*_#=+-]/g;
const LONGEST_PROSE = 8000;

export const escaped = (text: string): string => text.replace(PUNCTUATION, "\\$&");

/** As code, unless it holds what would be dangerous should the backticks be read some other way. */
export const code = (text: string): string => (/[`<[\r\n]/.test(text) ? escaped(text) : `\`${text}\``);

/** As code whatever it holds. Only for paragraphs in which none of a schema's Markdown comes before it. */
export function literalCode(text: string): string {
  return /[`\r\n]/.test(text) || text.trim() === "" ? escaped(text) : `\`${text}\``;
}

export function link(label: string, address: string): string {
  const target = address.replace(/[^\w:/?#@!$&*+,;=.~%-]/g, (char) =>
    char > "~" ? char : `%${char.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return `[${escaped(label).replace(/\\([-_])(?=\w)/g, "$1")}](${target})`;
}

function fenced(language: string, content: string): string {
  const fence = "`".repeat(Math.max(2, ...(content.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `\n\n${fence}${language}\n${content}\n${fence}\n\n`;
}

function inline(text: string, isMarkdown: boolean): string {
  return text.replace(
    KEPT,
    (whole, span?: string, label?: string, target?: string, bare?: string, literal?: string) => {
      if (span !== undefined) return code(span);
      if (label !== undefined) return `[${escaped(label.replaceAll("`", ""))}](${target})`;
      if (bare !== undefined) return `<${bare}>`;
      if (isMarkdown) return literal === undefined ? whole.replace(ACTIVE, "\\$&") : whole;
      return whole === "\n" ? "  \n" : escaped(whole);
    },
  );
}

export function safeMarkdown({ text, isMarkdown, language }: Prose): string {
  const whole = text.slice(0, LONGEST_PROSE).replace(/\r\n?/g, "\n");
  if (language) return fenced(language, whole).trim();
  let result = "";
  let done = 0;
  for (const { 0: block, 1: name = "", 2: content = "", index } of whole.matchAll(FENCED)) {
    result += inline(whole.slice(done, index), isMarkdown) + fenced(name, content);
    done = index + block.length;
  }
  return result + inline(whole.slice(done), isMarkdown);
}
