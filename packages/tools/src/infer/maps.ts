// Telling a record, whose keys are field names, from a map, whose keys are data.
import { wordsOf } from "@schemafit/syntax";
import { freeKeys } from "./merge.ts";
import { membersOf, type Shape, typesOf, type Variant } from "./shape.ts";

const DATA_KEY = new RegExp(
  [
    String.raw`^[-v]?\d[\d.:TZ_/ +-]*$`, // ids, versions, dates, addresses
    String.raw`^(?:\w+[:-]|0x)?(?=[a-f-]*\d)[\da-f-]{7,}$`, // hashes and UUIDs
    String.raw`^[a-z]+[_:-]?\d{3,}$`, // ids with a prefix
    String.raw`^(?:[a-z]+_)?(?=(?:[a-z]*\d+[a-z]){3})[a-z\d]{10,}$`, // random tokens
    String.raw`^[a-z]+://|^\.?/.|^[\w.+-]+@[\w-]+\.\w`, // URLs, paths, email addresses
  ].join("|"),
  "i",
);
const CUSTOMARY_MAP =
  /\b(?:dependencies|scripts|labels|annotations|headers|env|variables|translations|by (?:id|name|key))$/;
const MAX_KEY_LENGTH = 200;

export const isDataKey = (key: string): boolean => key.length > MAX_KEY_LENGTH || DATA_KEY.test(key);

const FEWEST_OBJECTS = 5;
const FEWEST_RECURRENCES = 3;
const FEWEST_KEYS = 8;
const FEWEST_ALIKE_RECORDS = 10;
const FEWEST_ALIKE_SCALARS = 50;

const CORE_SHARE = 0.5;
const FIELD_SHARE = 0.02;

type KeyTest = (key: string, field: Shape) => boolean;

/**
 * Tests whether a key of a map is a field all the same, as `total` may be beside many ids. Where most objects have some
 * key, they are records with stray keys, and every key that keeps coming back is a field.
 */
export function fixedKeyTest({ count, fields }: Variant, minShare?: number): KeyTest {
  const hasCore = [...fields].some(([key, field]) => field.count >= CORE_SHARE * count && !isDataKey(key));
  const recurring = minShare === undefined ? Math.max(FEWEST_RECURRENCES, FIELD_SHARE * count) : minShare * count;
  const fewest = hasCore && !areAlikeRecords([...fields.values()]) ? Math.min(recurring, count) : count;
  return (key, field) => count >= FEWEST_OBJECTS && field.count >= fewest && !isDataKey(key);
}

/** The share of the list that its most frequent entry has. */
function commonestShare(list: readonly string[]): number {
  const counts = new Map<string, number>();
  for (const each of list) counts.set(each, (counts.get(each) ?? 0) + 1);
  return [...counts.values()].reduce((most, count) => Math.max(most, count), 0) / list.length;
}

const keysOf = ({ objects }: Shape): string[] => [
  ...new Set(objects ? membersOf(objects).map(([key]) => key ?? "") : []),
];

/** Whether most of them are objects that have one key in common. */
function areAlikeRecords(fields: readonly Shape[]): boolean {
  const keys = fields.flatMap(keysOf);
  return commonestShare(keys) * keys.length >= 0.9 * fields.length;
}

function looksLikeMap(variant: Variant, isFixed: KeyTest): boolean {
  const fields = [...variant.fields].filter(([key, field]) => !isFixed(key, field)).map(([, field]) => field);
  if (fields.length < FEWEST_KEYS || commonestShare(fields.map((field) => typesOf(field).join())) < 0.9) return false;
  // New keys keep coming: half of them were seen only once or twice.
  const rare = fields.filter(({ count }) => count <= 2 && count < variant.count / 2).length;
  if (variant.count >= 3 && rare >= fields.length / 2) return true;
  return (
    fields.length >=
    (areAlikeRecords(fields) ? FEWEST_ALIKE_RECORDS : variant.count < 3 ? FEWEST_ALIKE_SCALARS : Infinity)
  );
}

/** Many records with the very same keys, such as one for each language, are entries even if every object has them all. */
function isTable({ fields }: Variant): boolean {
  if (fields.size < FEWEST_ALIKE_RECORDS) return false;
  const outlines = [...fields.values()].map((field) => keysOf(field).sort().join());
  return outlines[0] !== "" && commonestShare(outlines) === 1;
}

function isCustomaryMap({ fields }: Variant, name: string): boolean {
  const types = [...fields.values()].map((field) => typesOf(field).join());
  return CUSTOMARY_MAP.test(wordsOf(name).join(" ")) && commonestShare(types) === 1;
}

/** Pools the values whose keys are data. @param name the key that the objects lie under */
export function findFreeKeys(variant: Variant, tags: readonly string[], name = "", minShare?: number): void {
  const isFixed = fixedKeyTest(variant, minShare);
  const dataKeys = [...variant.fields.keys()].filter(isDataKey).length;
  if (isTable(variant) || isCustomaryMap(variant, name)) {
    freeKeys(variant, (key) => !tags.includes(key));
  } else if (looksLikeMap(variant, isFixed)) {
    freeKeys(variant, (key, field) => !tags.includes(key) && !isFixed(key, field));
  } else if (dataKeys >= 2 && dataKeys >= variant.fields.size / 2) {
    freeKeys(variant, (key) => !tags.includes(key) && isDataKey(key));
  }
}
