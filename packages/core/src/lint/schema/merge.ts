import { type Finding, type Path, toPointer } from "@schemafit/syntax";

export interface Linted {
  readonly finding: Finding;
  /** It is shown instead of the meta-schema's errors at its place. */
  readonly replacesError: boolean;
}

const pointersUpFrom = (path: Path): string[] => path.map((_, index) => toPointer(path.slice(0, index + 1)));

/** One finding for each place: a rule's if it explains the meta-schema's error, else that error, else the first rule's. */
export function mergeWithErrors(linted: readonly Linted[], errors: readonly Finding[]): Finding[] {
  const pointerOf = ({ path = [] }: Finding): string => toPointer(path);
  const explained = new Set(linted.filter((each) => each.replacesError).map(({ finding }) => pointerOf(finding)));
  const replaced = new Set<string>();
  const kept = errors.filter(({ rule, path = [] }) => {
    // Draft 4 also misses the `minimum` that it wants beside an exclusive bound.
    const bounds = rule === "schema/dependencies" ? ["exclusiveMinimum", "exclusiveMaximum"] : [];
    const places = [...pointersUpFrom(path), ...bounds.map((bound) => toPointer([...path, bound]))];
    const place = places.findLast((pointer) => explained.has(pointer));
    if (place !== undefined) replaced.add(place);
    return place === undefined;
  });
  const wrong = new Set(kept.map(pointerOf));
  const taken = new Set(kept.map(({ range }) => range.start));
  const findings = [...kept];
  for (const { finding } of linted.toSorted((a, b) => Number(b.replacesError) - Number(a.replacesError))) {
    const pointer = pointerOf(finding);
    const isError = replaced.delete(pointer);
    if (!isError && (wrong.has(pointer) || taken.has(finding.range.start))) continue;
    wrong.add(pointer);
    taken.add(finding.range.start);
    findings.push(isError ? { ...finding, severity: "error" } : finding);
  }
  return findings;
}
