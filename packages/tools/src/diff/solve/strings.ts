import { sampleMatching } from "@schemafit/core/schema";
import { type Atom, excludedValues, fitsAll, type Oracle, type Outcome, sizeRange } from "./outcome.ts";
import { type StringGoal, searchPatterns } from "./pattern-search.ts";

const LONGEST_WITNESS = 100_000;

/** The formats that take every string of another. */
const WIDER_FORMATS: Readonly<Record<string, readonly string[]>> = {
  uri: ["uri-reference", "iri", "iri-reference"],
  "uri-reference": ["iri-reference"],
  iri: ["iri-reference"],
};

/** A pattern that every string of the format matches; with `isExact`, no other string does. */
const FORMAT_PATTERNS: Readonly<Record<string, { readonly source: string; readonly isExact?: true }>> = {
  uuid: { source: "^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$", isExact: true },
  date: { source: "^\\d{4}-\\d\\d-\\d\\d$" },
  "date-time": { source: "^\\d{4}-\\d\\d-\\d\\d[Tt]\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?([Zz]|[+-]\\d\\d:\\d\\d)$" },
  ipv4: { source: "^\\d{1,3}(\\.\\d{1,3}){3}$" },
  uri: { source: "^[a-zA-Z][a-zA-Z0-9+.-]*:[!-~]*$" },
  email: { source: "^[ -~]+@[ -~]+$" },
};

function patternsOf(atoms: readonly Atom[]): StringGoal["patterns"] {
  return atoms.flatMap(({ literal, term }) => {
    const matches = literal > 0;
    if (term.kind === "pattern") return { source: term.source, matches };
    const known = term.kind === "format" ? FORMAT_PATTERNS[term.name] : undefined;
    return known && (matches || known.isExact) ? { source: known.source, matches } : [];
  });
}

/** Between them, these fail every format and pass those that have short forms. */
const ODD_STRINGS = ["x", "", "0", "X", " ", "%", "(", "{", "é", "x:", "x:é", "x@x.xx", "é@x.xx", "::", "P1D", "/"];

function* variants(text: string, least: number, count: number): Generator<string> {
  yield text;
  const missing = least - [...text].length;
  if (missing > 0) yield* [text + "x".repeat(missing), "x".repeat(missing) + text, text + "0".repeat(missing)];
  // A time grows by its fraction of a second.
  if (missing > 0 && text.endsWith("Z")) yield `${text.slice(0, -1)}.${"0".repeat(Math.max(1, missing - 1))}Z`;
  for (const odd of ODD_STRINGS) yield* [text + odd, odd + text];
  for (let number = 1; number <= count; number++) yield* [text + number, number + text, text.slice(0, -1) + number];
}

function formatNames(atoms: readonly Atom[], sign: number): string[] {
  return atoms.flatMap(({ literal, term }) => (term.kind === "format" && literal * sign > 0 ? term.name : []));
}

export function findString(atoms: readonly Atom[], oracle: Oracle): Outcome {
  const formats = atoms.flatMap(({ literal, term }) => (literal > 0 && term.kind === "format" ? term.format : []));
  const range = sizeRange(atoms);
  const { most } = range;
  const least = Math.max(range.least, formats.every((format) => format.test("")) ? 0 : 1);
  const refused = formatNames(atoms, -1);
  if (
    least > most ||
    formatNames(atoms, 1).some((name) => WIDER_FORMATS[name]?.some((wider) => refused.includes(wider)))
  )
    return "empty";
  if (least > LONGEST_WITNESS) return "unknown";

  const excluded = excludedValues(atoms).filter((value) => typeof value === "string");
  const patterns = patternsOf(atoms);
  const fits = (text: string): boolean => fitsAll(atoms, text, oracle);
  const seeds = [...formats.map(({ example }) => example), "x".repeat(Math.max(least, 1)), ""];
  const easy = seeds.find(fits);
  if (easy !== undefined) return { value: easy };

  // The search knows little of formats, so what it finds is only one more candidate.
  const searched = searchPatterns({ patterns, least, most, excluded }, oracle);
  if (searched === "empty") return searched;
  if (searched !== "unknown" && fits(searched.value)) return searched;
  if (searched !== "unknown") seeds.push(searched.value);
  for (const { source, matches } of patterns) {
    const sample = matches ? sampleMatching(source, { minLength: least, maxLength: most }) : undefined;
    if (sample !== undefined) seeds.push(sample);
  }
  for (const seed of seeds) {
    for (const value of variants(seed, least, Math.min(excluded.length, 20))) if (fits(value)) return { value };
  }
  return "unknown";
}
