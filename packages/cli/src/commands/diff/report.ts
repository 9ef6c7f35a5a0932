import type { Diagnostic } from "@schemafit/core";
import { listOf, shortListOf } from "@schemafit/core/explain";
import { printable, stringify } from "@schemafit/syntax";
import type { Change, Diff, Direction, Verdict } from "@schemafit/tools/diff";
import type { Paint } from "../../colour.ts";
import { counted } from "../../reporters/summary.ts";

interface Question {
  readonly direction: Direction;
  readonly declaredKeys: boolean;
}

const PROMISES: Readonly<Record<Direction, string>> = {
  backward: "every document that the old schema accepts, the new one accepts too",
  forward: "every document that the new schema accepts, the old one accepts too",
  both: "the two schemas accept the same documents",
};

const FEWEST_FOLDED = 3;
const PLACES_NAMED = 5;

const tint = (kind: Verdict, paint: Paint): ((text: string) => string) =>
  ({ breaking: paint.error, undecided: paint.warning, compatible: paint.green })[kind];

const placeOf = ({ file, line, column }: Change): string => (line === undefined ? file : `${file}:${line}:${column}`);

function witnessLabel({ rejectedBy, undeclared, schema }: Change): string {
  const [valid, is] = undeclared ? ["declared", "has a key that was"] : ["valid", "was"];
  const label = rejectedBy === "new" ? `${is} ${valid}, now is not` : `${is} not ${valid}, now is`;
  return schema === undefined ? label : `for ${schema}, ${label}`;
}

function changeText(change: Change, paint: Paint): string {
  const { kind, message, path, witness } = change;
  const within = path && paint.dim(` (in ${printable(path)})`);
  const headline = `${paint.bold(printable(placeOf(change)))}: ${tint(kind, paint)(kind)}: ${printable(message)}${within}\n`;
  if (witness === undefined) return headline;
  return `${headline}  ${paint.cyan(printable(witnessLabel(change)))}: ${printable(stringify(witness))}\n`;
}

/** The same change in many places is shown once, where it first comes. */
function foldedText(changes: readonly Change[], paint: Paint): string {
  const keyOf = ({ kind, message }: Change): string => `${kind} ${message}`;
  const groups = new Map<string, Change[]>();
  for (const change of changes) if (!groups.get(keyOf(change))?.push(change)) groups.set(keyOf(change), [change]);
  const texts = changes.map((change) => {
    const group = groups.get(keyOf(change)) ?? [];
    if (group.length < FEWEST_FOLDED) return changeText(change, paint);
    if (group[0] !== change) return "";
    const others = shortListOf(group.slice(1).map(placeOf), "and", PLACES_NAMED);
    return `${changeText(change, paint)}  ${paint.dim(`the same in ${group.length - 1} more places: ${printable(others)}`)}\n`;
  });
  return texts.join("");
}

function verdictText({ verdict, changes }: Diff, { direction, declaredKeys }: Question, paint: Paint): string {
  const counts = (["breaking", "undecided", "compatible"] as const).flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind);
    return length > 0 ? `${length} ${kind}` : [];
  });
  const tally =
    changes.length === 0
      ? "No change to what is valid"
      : `${counted(changes.length, "change")}: ${listOf(counts, "and")}`;
  const promise = PROMISES[direction] + (declaredKeys ? ", as long as documents use only declared keys" : "");
  const ending = {
    breaking: `${paint.error("Breaking")} (${direction === "both" ? "both directions checked" : direction}).`,
    undecided: `${paint.warning("Undecided")}: there is neither a counter-example nor a proof that ${promise}.`,
    compatible: `${paint.green("Compatible")}: ${promise}.`,
  };
  return `${tally}.\n${ending[verdict]}\n`;
}

export function textReport(diff: Diff, question: Question, paint: Paint): string {
  const list = foldedText(diff.changes, paint);
  return `${list}${list && "\n"}${verdictText(diff, question, paint)}`;
}

/** A change a line, and through `stringify`, since a witness may hold numbers that a double cannot. */
export function jsonReport({ verdict, changes }: Diff, { direction }: Question, declaredKeysVerdict: Verdict): string {
  const head = Object.entries({ version: 1, verdict, declaredKeysVerdict, direction })
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`)
    .join("");
  const lines = changes.map((change) => `\n    ${stringify({ ...change })}`).join(",");
  return `{\n${head}  "changes": [${lines}${lines && "\n  "}]\n}\n`;
}

/** For the CI formats. They annotate the new version, so a removal goes to the top of the file that `fileOf` gives. */
export function diagnosticsOf({ changes }: Diff, fileOf: (change: Change) => string, isStrict: boolean): Diagnostic[] {
  return changes.flatMap((change): Diagnostic[] => {
    const { kind, side, message, path, pointer, witness } = change;
    if (kind === "compatible") return [];
    const {
      file,
      line = 1,
      column = 1,
    }: Pick<Change, "file" | "line" | "column"> = side === "new" ? change : { file: fileOf(change) };
    const where = [path && `in ${path}`, side === "old" && `was at ${placeOf(change)}`].filter(Boolean).join("; ");
    return [
      {
        ...{ file, line, column, endLine: line, endColumn: column, pointer },
        severity: kind === "breaking" || isStrict ? "error" : "warning",
        rule: `diff/${kind}`,
        message: where ? `${message} (${where})` : message,
        help: witness === undefined ? undefined : `${witnessLabel(change)}: ${stringify(witness)}`,
      },
    ];
  });
}
