// IDNA2008: the rules for one label (RFC 5891 and 5892), and for names that mix directions (RFC 5893).
import { endsReadyToJoin, isVirama, startsReadyToJoin } from "./joining.ts";
import { lazyExpression } from "./lazy-expression.ts";

const isLetterOrDigit = lazyExpression(String.raw`[\p{Ll}\p{Lu}\p{Lo}\p{Lm}\p{Nd}\p{Mn}\p{Mc}]`);
const isUnstableOrIgnorable = lazyExpression(String.raw`[\p{CWKCF}\p{Default_Ignorable_Code_Point}]`);
const startsWithMark = lazyExpression(String.raw`^\p{M}`);
const isGreek = lazyExpression(String.raw`\p{Script=Greek}`);
const isHebrew = lazyExpression(String.raw`\p{Script=Hebrew}`);
const hasJapanese = lazyExpression(String.raw`[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]`);
const isNonspacing = lazyExpression(String.raw`(?![\u0cbf\u0cc6\u{11a07}\u{11a08}\u{11c3f}])\p{Mn}`);

const ALLOWED_BY_EXCEPTION = "-\u00df\u03c2\u06fd\u06fe\u0f0b\u3007";
const BARRED_BY_EXCEPTION = "\u0640\u07fa\u302e\u302f\u3031\u3032\u3033\u3034\u3035\u303b";
const SYMBOL_MARK_OR_OLD_JAMO = /[\u20d0-\u20ff]|[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{1d100}-\u{1d24f}]/u;

function isAllowedAt(characters: readonly string[], index: number): boolean {
  const [before = "", character = "", after = ""] = [characters[index - 1], characters[index], characters[index + 1]];
  switch (character) {
    case "\u200c":
      return (
        isVirama(before) ||
        (endsReadyToJoin(characters.slice(0, index).join("")) &&
          startsReadyToJoin(characters.slice(index + 1).join("")))
      );
    case "\u200d":
      return isVirama(before);
    case "\u00b7":
      return before === "l" && after === "l";
    case "\u0375":
      return isGreek(after);
    case "\u05f3":
    case "\u05f4":
      return isHebrew(before);
    case "\u30fb":
      return characters.some(hasJapanese);
    default:
      if (ALLOWED_BY_EXCEPTION.includes(character)) return true;
      if (BARRED_BY_EXCEPTION.includes(character) || SYMBOL_MARK_OR_OLD_JAMO.test(character)) return false;
      return isLetterOrDigit(character) && !isUnstableOrIgnorable(character);
  }
}

/** The ban on mixing the two sets of Arabic digits is left to `obeysBidiRule`, which implies it. */
export function isUnicodeLabel(label: string): boolean {
  if (/^-|-$|^..--/u.test(label) || startsWithMark(label) || label.normalize("NFC") !== label) return false;
  return [...label].every((_, index, characters) => isAllowedAt(characters, index));
}

const EUROPEAN_NUMBER = /[\d\u06f0-\u06f9]/;
const ARABIC_NUMBER = /[\u0660-\u0669\u{10d30}-\u{10d49}]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const NEUTRAL = /[-\u00b7\u02b9\u02ba\u02c6-\u02cf\u02ec\u0375\u2e2f\u30fb\ua67f\ua717-\ua71f\ua788]|\u200c|\u200d/;

/** One letter for the bidirectional class of a character that labels allow; none for a mark, which takes its base's. */
function directionOf(character: string): string {
  if (isNonspacing(character)) return "";
  if (EUROPEAN_NUMBER.test(character)) return "E";
  if (ARABIC_NUMBER.test(character)) return "A";
  if (RIGHT_TO_LEFT.test(character)) return "R";
  return NEUTRAL.test(character) ? "N" : "L";
}

const WELL_DIRECTED = /^(?:L[LEN]*|R[REN]*|R[RAN]*)(?<!N)$/;

export function obeysBidiRule(labels: readonly string[]): boolean {
  const directions = labels.map((label) => [...label].map(directionOf).join(""));
  return !directions.some((each) => /[RA]/.test(each)) || directions.every((each) => WELL_DIRECTED.test(each));
}
