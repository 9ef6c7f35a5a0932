import { loadParser, type Parsed } from "@schemafit/syntax";
import { delimitersOf, MASK } from "./placeholders.ts";

const escaped = (text: string): string => text.replace(/[^\w\s]/g, "\\$&");

const errorCount = ({ problems }: Parsed): number => problems.filter(({ severity }) => severity === "error").length;

/** Strings come first, so that a placeholder inside one is passed over. */
const STRING = String.raw`"(?:[^"\\\r\n]|\\.){0,4096}"|'[^'\r\n]{0,4096}'`;

/**
 * `port: {{ port }}` and `"port": ${PORT}` are well formed only once they are filled in. This parses the text again
 * with a string of the same length in the place of each, and gives that result if it has fewer errors.
 */
export async function withBarePlaceholders(parsed: Parsed, samples: readonly string[]): Promise<Parsed> {
  const { text, syntax } = parsed;
  const placeholder = samples
    .map(delimitersOf)
    .map(([opening, closing]) => escaped(opening) + (closing ? `.{1,400}?${escaped(closing)}` : "\\w+"))
    .join("|");
  const masked =
    syntax === "yaml"
      ? text.replace(new RegExp(placeholder, "g"), (found) => MASK.repeat(found.length))
      : text.replace(new RegExp(`${STRING}|(${placeholder})`, "g"), (found, bare?: string) =>
          bare && bare.length > 2 ? `"${MASK.repeat(bare.length - 2)}"` : found,
        );
  if (masked === text) return parsed;
  const again = (await loadParser(syntax)).parse(masked);
  const quotesMask = again.problems.some(({ message }) => message.includes(MASK));
  return errorCount(again) < errorCount(parsed) && !quotesMask
    ? { ...again, text, frontMatter: parsed.frontMatter }
    : parsed;
}
