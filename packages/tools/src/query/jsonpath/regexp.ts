import { compilePattern } from "@schemafit/core/schema";
import type { Value } from "@schemafit/syntax";

type Matcher = { test(text: string): boolean };

/** `match()` or `search()`. As RFC 9535 asks, anything but a string and a valid pattern gives false. */
export function regexpTest(isWhole: boolean): (text: Value | undefined, pattern: Value | undefined) => boolean {
  let last: { pattern: string; matcher: Matcher | undefined } | undefined;
  return (text, pattern) => {
    if (typeof text !== "string" || typeof pattern !== "string") return false;
    if (last?.pattern !== pattern) last = { pattern, matcher: compile(pattern, isWhole) };
    return last.matcher?.test(text) ?? false;
  };
}

function compile(pattern: string, isWhole: boolean): Matcher | undefined {
  // The dot of RFC 9485 takes the Unicode line separators, which JavaScript's does not.
  const source = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\./gs, (part) => (part === "." ? "[^\\n\\r]" : part));
  try {
    const anywhere = compilePattern(source);
    return isWhole ? compilePattern(`^(?:${source})$`) : anywhere;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
