import { wordsOf } from "@schemafit/syntax";
import type { Shape } from "./shape.ts";
import { soundsLikeTag } from "./tags.ts";

const FEWEST_STRINGS = 20;
const MOST_VALUES = 16;
const FEWEST_USES_OF_EACH = 2;
const FEWEST_USES_ON_AVERAGE = 6;
const WORD_LIKE = /^\p{L}[\p{L}\p{N}_.:/+-]*(?: [\p{L}\p{N}]+)?$/u;
/** What these name is open-ended, however few the samples show. */
const OPEN_ENDED =
  /^(?:id|name|username|user|login|author|title|description|message|text|comment|path|file|host|city|version)s?$/;

/** The only strings that can stand there, when the samples are evidence of that: few words, each of which came again. */
export function enumOf({ strings, counts }: Shape, key = ""): string[] | undefined {
  const values = strings?.values;
  if (!values || strings.formats.length > 0 || OPEN_ENDED.test(wordsOf(key).at(-1) ?? "")) return undefined;
  if (values.size > MOST_VALUES || (values.size === 1 && !soundsLikeTag(key))) return undefined;
  if (counts.string < Math.max(FEWEST_STRINGS, FEWEST_USES_ON_AVERAGE * values.size)) return undefined;
  const isEvidence = [...values].every(([value, count]) => count >= FEWEST_USES_OF_EACH && WORD_LIKE.test(value));
  return isEvidence ? [...values.keys()].sort() : undefined;
}
