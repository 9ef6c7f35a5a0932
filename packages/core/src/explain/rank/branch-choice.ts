import { isNumeric, own, type Value } from "@schemafit/syntax";
import { listedValues, tagValues } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Branch, type Constraint, isAboutOwnKeys, type Mistake, placeOf, type WrongValue } from "../mistake.ts";
import { keyName, literal } from "../phrases.ts";
import { isTagMismatch, rankBranches } from "./branch-rank.ts";

interface BranchChoice {
  readonly schemas: readonly SchemaNode[];
  readonly mistakes: readonly Mistake[];
}

/** One mistake that any of the branches' wants would mend. */
function mergeValues(first: WrongValue, all: readonly WrongValue[], union: Constraint): WrongValue {
  const every = [...new Map(all.flatMap((each) => each.wants).map((want) => [want.schema, want])).values()];
  if (every.length === first.wants.length) return first;
  const [repair] = all.flatMap((each) => each.repair ?? []).sort((a, b) => a.cost - b.cost);
  const isWrongType = all.every((each) => each.isWrongType);
  // Beside a listed value that was nearly written, the patterns of other branches are only noise.
  const isNearMiss = repair?.kind === "respell" && typeof repair.value === "string";
  const wants = isNearMiss ? every.filter(({ schema }) => listedValues(schema)) : every;
  const keywords = new Set(wants.map(({ keyword }) => (keyword === "const" ? "enum" : keyword)));
  const keyword = keywords.size === 1 ? ([...keywords][0] ?? "") : isWrongType ? "type" : union.keyword;
  const blamed = first.path.length === 0 || keyword === union.keyword ? union.schema : first.schema;
  const custom = all.every((each) => each.custom === first.custom) ? first.custom : undefined;
  return { ...first, schema: blamed, keyword, wants, isWrongType, repair, custom };
}

const wrongValuesAt = (place: string, branches: readonly Branch[]): WrongValue[] =>
  branches.flatMap(({ mistakes }) =>
    mistakes.filter((each): each is WrongValue => each.kind === "value" && placeOf(each) === place),
  );

/** A scalar has one mistake in each branch. Its type picks the branches, unless it is a number or boolean in quotes. */
function chooseForScalar(branches: readonly Branch[], union: Constraint): Mistake | undefined {
  const all = branches.flatMap(({ mistakes }) => mistakes.filter((each) => each.kind === "value").slice(0, 1));
  const allowed = all.filter(({ keyword }) => keyword !== "false");
  const tiers = [
    allowed.filter(({ repair }) => repair?.kind === "unquote"),
    allowed.filter(({ isWrongType, repair }) => !isWrongType || repair?.kind === "respell"),
    allowed,
    all,
  ];
  const meant = tiers.find((tier) => tier.length > 0) ?? [];
  return meant[0] && mergeValues(meant[0], meant, union);
}

/** The mistakes that stand whichever of the tied branches was meant. */
function sharedMistakes(tied: readonly Branch[], union: Constraint): Mistake[] {
  const [first, ...others] = tied;
  const places = others.map(({ mistakes }) => new Set(mistakes.map(placeOf)));
  return (first?.mistakes ?? [])
    .filter((mistake) => places.every((each) => each.has(placeOf(mistake))))
    .map((mistake) =>
      mistake.kind === "value" ? mergeValues(mistake, wrongValuesAt(placeOf(mistake), tied), union) : mistake,
    );
}

/** When each tied branch only lacks keys of one object: one mistake that lists the choices. */
function missingAlternatives(tied: readonly Branch[], union: Constraint): Mistake | undefined {
  const first = tied[0]?.mistakes[0];
  const options: (readonly string[])[] = [];
  for (const { mistakes } of tied) {
    const missing = mistakes
      .filter((each) => each.kind === "missing")
      .filter(({ path }) => String(path) === String(first?.path));
    if (missing.length < mistakes.length) return undefined;
    const [only] = missing;
    options.push(...(only && missing.length === 1 ? only.options : [missing.flatMap((each) => each.options[0] ?? [])]));
  }
  const distinct = [...new Map(options.map((keys) => [JSON.stringify(keys), keys])).values()];
  return first && { ...union, kind: "missing", path: first.path, options: distinct };
}

/** A tag that no branch has is one mistake, and any branch's tag would mend it. */
function withAllTags(mistakes: readonly Mistake[], branches: readonly Branch[], union: Constraint): readonly Mistake[] {
  for (const tag of mistakes.filter(isTagMismatch)) {
    const rivals = wrongValuesAt(placeOf(tag), branches).filter(isTagMismatch);
    if (rivals.length < 2) continue;
    const merged = mergeValues(tag, rivals, union);
    if (tag.repair) return mistakes.map((each) => (each === tag ? { ...merged, repair: tag.repair } : each));
    // Without a near miss the branch is a guess, and so would be its other mistakes.
    const tagged = branches.filter((each) => each.mistakes.some(isTagMismatch));
    const sure = sharedMistakes(tagged, union).filter((each) => each.kind !== "key" && placeOf(each) !== placeOf(tag));
    return [merged, ...sure];
  }
  return mistakes;
}

/** The tag that picked the first branch over the others, such as `kind is "file"`. */
function decidingTag([best, ...others]: readonly Branch[], value: Value): string | undefined {
  for (const { path } of others.flatMap(({ mistakes }) => mistakes.filter(isTagMismatch))) {
    const [key] = path;
    const tag = own(value, key ?? "");
    if (best && typeof key === "string" && tag !== undefined && tagValues(best.schema, key).includes(tag)) {
      return `${keyName(key)} is ${literal(tag)}`;
    }
  }
  return undefined;
}

/** The mistakes to report for a union that no branch matches: those of the branch that the author meant. */
export function chooseBranch(branches: readonly Branch[], { schema, keyword }: Constraint, value: Value): BranchChoice {
  const union = { schema, keyword };
  const isScalar = typeof value !== "object" || value === null || isNumeric(value);
  const forScalar = isScalar && chooseForScalar(branches, union);
  if (forScalar) return { schemas: [], mistakes: [forScalar] };

  const ranked = rankBranches(branches, schema, value);
  const tied = ranked.filter(({ score }) => score === ranked[0]?.score);
  const schemas = tied.map((branch) => branch.schema);
  const possible = tied.filter(({ mistakes }) => mistakes[0]?.keyword !== "false");
  const shared = sharedMistakes(possible.length > 0 ? possible : tied, union);
  if (shared.length === 0) {
    const umbrella: Mistake = { ...union, kind: "no-branch", path: [], branches: tied };
    return { schemas, mistakes: [missingAlternatives(tied, union) ?? umbrella] };
  }
  const contenders = ranked.filter((branch) => !branch.isRuledOut);
  const condition = tied.length === 1 ? decidingTag(ranked, value) : undefined;
  const withCondition = (each: Mistake): Mistake =>
    isAboutOwnKeys(each) && !each.condition ? { ...each, condition } : each;
  return { schemas, mistakes: withAllTags(shared, contenders, union).map(withCondition) };
}
