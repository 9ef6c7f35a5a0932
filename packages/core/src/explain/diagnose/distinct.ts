import { sizeOf } from "../../evaluate/keywords/sizes.ts";
import { isSizeLimit, traitsOf } from "../../model/keywords.ts";
import { isWrongTypeHere, type Mistake, placeOf } from "../mistake.ts";

/** Too few keys, when adding the missing ones is enough; too many, when removing the unwanted ones is. */
function isSizeExplained(mistake: Mistake, all: readonly Mistake[]): boolean {
  const { kind, keyword, schema, path } = mistake;
  if (kind !== "value" || path.length > 0 || !isSizeLimit(keyword) || traitsOf(keyword)?.appliesTo !== "object")
    return false;
  const mends = (each: Mistake): boolean =>
    keyword === "minProperties"
      ? each.kind === "missing" && each.path.length === 0
      : each.kind === "key" && each.path.length === 1;
  return all.filter(mends).length >= Math.abs(sizeOf(mistake.value) - Number(schema.get(keyword)));
}

/** Of several reports of one mistake, the first; a wrong type or a forbidden key hides all else about that value. */
export function distinct(mistakes: readonly Mistake[]): readonly Mistake[] {
  if (mistakes.length < 2) return mistakes;
  const wrongTypes = mistakes.filter(isWrongTypeHere);
  const wrongType = wrongTypes.find(({ repair }) => repair) ?? wrongTypes[0];
  if (wrongType) return [wrongType];
  const unwanted = new Set(mistakes.flatMap(({ kind, path }) => (kind === "key" && path.length === 1 ? path : [])));
  const byPlace = new Map<string, Mistake>();
  for (const mistake of mistakes) {
    const [step] = mistake.path;
    if (step !== undefined && unwanted.has(step) && (mistake.kind !== "key" || mistake.path.length > 1)) continue;
    const place = placeOf(mistake);
    const earlier = byPlace.get(place);
    if (!earlier || (hasRemedy(mistake) && !hasRemedy(earlier))) byPlace.set(place, mistake);
  }
  return [...byPlace.values()].filter((mistake, _, all) => !isSizeExplained(mistake, all));
}

const hasRemedy = (mistake: Mistake): boolean =>
  Boolean(mistake.kind === "key" ? mistake.meant : mistake.kind === "value" && mistake.repair);
