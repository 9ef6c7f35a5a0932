import { keepTags } from "./merge.ts";
import { membersOf, type Objects, type Shape, typesOf, type Variant } from "./shape.ts";
import { soundsLikeTag } from "./tags.ts";

/** The objects that have one value of a tag, and how many of them have each feature: a type at a path. */
interface Group {
  count: number;
  readonly features: Map<string, number>;
  /** Paths at which there were only nulls, which say nothing of the type. */
  readonly blanks: Set<string>;
}

const FEATURE_DEPTH = 2;
const NEARLY_ALL = 0.9;
const FEWEST_TO_JUDGE_SPREAD = 30;
const MOST_SEEN_ONCE = 0.02;

/** Keeps the variants of the key whose value best foretells the rest of an object; merges all if there is none. */
export function chooseTag(objects: Objects): void {
  const scores =
    objects.variants.size > 1 ? objects.tags.map((tag, index) => scoreOf(tag, groupsOf(objects, index))) : [];
  const best = Math.max(0, ...scores);
  const tag = best > 0 ? objects.tags[scores.indexOf(best)] : undefined;
  keepTags(objects, tag === undefined ? [] : [tag]);
}

function groupsOf({ variants }: Objects, index: number): Group[] {
  const groups = new Map<string | undefined, Group>();
  for (const variant of variants.values()) {
    const group = groups.get(variant.tagValues[index]) ?? { count: 0, features: new Map(), blanks: new Set() };
    groups.set(variant.tagValues[index], group);
    addFeatures(group, variant);
  }
  return [...groups.values()];
}

function addFeatures(group: Group, variant: Variant): void {
  const add = (path: string, shape: Shape, depth: number): void => {
    const feature = `${path}/${outline(shape)}`;
    if (typesOf(shape).length > 0) group.features.set(feature, (group.features.get(feature) ?? 0) + shape.count);
    else group.blanks.add(`${path}/`);
    if (depth === FEATURE_DEPTH || !shape.objects) return;
    for (const [key, member] of membersOf(shape.objects))
      if (key !== undefined) add(`${path}/${key}`, member, depth + 1);
  };
  group.count += variant.count;
  for (const [key, field] of variant.fields) add(key, field, 1);
}

/** The types, and how deep lists nest: a point and a polygon differ in nothing else. */
function outline(shape: Shape): string {
  const item = shape.arrays?.items[0];
  return typesOf(shape).join() + (item?.arrays ? outline(item) : "");
}

function scoreOf(tag: string, groups: readonly Group[]): number {
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  const seenOnce = groups.filter(({ count }) => count === 1).length;
  // Many values seen once mean that more are to come, which a union would reject.
  if (total >= FEWEST_TO_JUDGE_SPREAD && seenOnce > Math.max(1, MOST_SEEN_ONCE * total)) return 0;
  const telling = [...new Set(groups.flatMap(({ features }) => [...features.keys()]))].filter((feature) => {
    const shares = groups
      .filter(({ blanks }) => ![...blanks].some((path) => feature.startsWith(path)))
      .map(({ count, features }) => (features.get(feature) ?? 0) / count);
    return new Set(shares.map(Boolean)).size > 1 && shares.every((share) => share === 0 || share >= NEARLY_ALL);
  }).length;
  // Of two keys that foretell as much, the one with fewer values is the tag.
  const score = telling - groups.length / 100;
  if (soundsLikeTag(tag)) return 2 * score;
  return telling >= 2 && seenOnce === 0 && total >= 4 * groups.length ? score : 0;
}
