// Which key tags a union shows only at the end. Until then, objects are kept apart by the values of every key that might.

import { type JsonObject, wordsOf } from "@schemafit/syntax";
import { keepTags, variantKey } from "./merge.ts";
import { emptyVariant, type Objects, type Variant } from "./shape.ts";

const MAX_TAGS = 6;
const MAX_VARIANTS = 48;
const TAG_VALUE = /^[A-Za-z_$@][\w$@.:/-]{0,59}$/;
const TAG_WORDS = new Set(["type", "kind", "typename", "event", "op", "action", "tag", "variant", "class", "method"]);

export const soundsLikeTag = (key: string): boolean => TAG_WORDS.has(wordsOf(key).at(-1) ?? "");

function tagValue(object: JsonObject, key: string): string | undefined {
  const value = Object.hasOwn(object, key) ? object[key] : undefined;
  return typeof value === "string" && TAG_VALUE.test(value) ? value : undefined;
}

export function noObjectsYet(first: JsonObject): Objects {
  const keys = Object.keys(first).filter((key) => tagValue(first, key) !== undefined);
  const tags = [...new Set([...keys.filter(soundsLikeTag), ...keys])].slice(0, MAX_TAGS);
  return { tags, variants: new Map() };
}

export function variantFor(objects: Objects, object: JsonObject): Variant {
  for (;;) {
    const { tags, variants } = objects;
    const values = tags.map((tag) => tagValue(object, tag));
    if (!values.every((value) => value !== undefined)) {
      keepTags(
        objects,
        tags.filter((_, index) => values[index] !== undefined),
      );
      continue;
    }
    const key = variantKey(values);
    if (!variants.has(key) && variants.size < MAX_VARIANTS) variants.set(key, emptyVariant(values));
    const variant = variants.get(key);
    if (variant) return variant;
    keepTags(objects, tags.toSpliced(leastLikelyTag(objects), 1));
  }
}

function leastLikelyTag({ tags, variants }: Objects): number {
  const doubts = tags.map((tag, index) => {
    const distinct = new Set([...variants.values()].map(({ tagValues }) => tagValues[index])).size;
    return soundsLikeTag(tag) && distinct < MAX_VARIANTS ? distinct / MAX_VARIANTS : distinct;
  });
  return doubts.lastIndexOf(Math.max(...doubts));
}
