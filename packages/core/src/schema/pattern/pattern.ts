import { nativePattern } from "./native.ts";

export interface Pattern {
  test(text: string): boolean;
}

/** Throws SyntaxError for a source that is no ECMA-262 regular expression. */
export function compilePattern(source: string): Pattern {
  return nativePattern(source);
}
