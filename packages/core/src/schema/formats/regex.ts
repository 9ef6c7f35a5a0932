import { nativePattern } from "../pattern/native.ts";

const LETTER_WITH_NO_MEANING = /\\(?![bBcdDfknpPrsStuvwWx])[A-Za-z]/;

/**
 * What JavaScript accepts in either mode, but for escapes such as `\A` and `\Z`: ECMA-262 has no meaning for them, and engines read
 * them as plain letters only for the sake of old web pages.
 */
export function isRegex(text: string): boolean {
  try {
    return nativePattern(text).unicode || !LETTER_WITH_NO_MEANING.test(text.replaceAll("\\\\", ""));
  } catch {
    return false;
  }
}
