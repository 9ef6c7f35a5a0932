import { listOf } from "@schemafit/core/explain";
import { printable, stringify } from "@schemafit/syntax";
import type { Change, Diff, Direction, Kind } from "@schemafit/tools/diff";
import type { Paint } from "../../colour.ts";
import { counted } from "../../reporters/summary.ts";

const PROMISES: Readonly<Record<Direction, string>> = {
  backward: "every document that the old schema accepts, the new one accepts too",
  forward: "every document that the new schema accepts, the old one accepts too",
  both: "the two schemas accept the same documents",
};

const tint = (kind: Kind, paint: Paint): ((text: string) => string) =>
  ({ breaking: paint.error, undecided: paint.warning, compatible: paint.green })[kind];

function changeText({ kind, file, line, column, message, path, witness, rejectedBy }: Change, paint: Paint): string {
  const place = printable(line === undefined ? file : `${file}:${line}:${column}`);
  const within = path && paint.dim(` (in ${printable(path)})`);
  const headline = `${paint.bold(place)}: ${tint(kind, paint)(kind)}: ${printable(message)}${within}\n`;
  if (witness === undefined) return headline;
  const label = rejectedBy === "new" ? "was valid, now is not" : "was not valid, now is";
  return `${headline}  ${paint.cyan(label)}: ${printable(stringify(witness))}\n`;
}

function verdictText({ verdict, changes }: Diff, direction: Direction, paint: Paint): string {
  const counts = (["breaking", "undecided", "compatible"] as const).flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind);
    return length > 0 ? `${length} ${kind}` : [];
  });
  const tally =
    changes.length === 0
      ? "No change to what is valid"
      : `${counted(changes.length, "change")}: ${listOf(counts, "and")}`;
  const ending = {
    breaking: `${paint.error("Breaking")} (${direction === "both" ? "both directions checked" : direction}).`,
    undecided: `${paint.warning("Undecided")}: there is neither a counter-example nor a proof that ${PROMISES[direction]}.`,
    compatible: `${paint.green("Compatible")}: ${PROMISES[direction]}.`,
  };
  return `${tally}.\n${ending[verdict]}\n`;
}

export function textReport(diff: Diff, direction: Direction, paint: Paint): string {
  const list = diff.changes.map((change) => changeText(change, paint)).join("");
  return `${list}${list && "\n"}${verdictText(diff, direction, paint)}`;
}

/** A change a line, and through `stringify`, since a witness may hold numbers that a double cannot. */
export function jsonReport({ verdict, changes }: Diff, direction: Direction): string {
  const lines = changes.map((change) => `\n    ${stringify({ ...change })}`).join(",");
  return `{\n  "version": 1,\n  "verdict": "${verdict}",\n  "direction": "${direction}",\n  "changes": [${lines}${lines && "\n  "}]\n}\n`;
}
