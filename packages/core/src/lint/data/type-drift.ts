import { own, type Path, type Value, valueAt } from "@schemafit/syntax";
import type { Repair } from "../../explain/mistake.ts";
import { describe, subjectOf } from "../../explain/phrases.ts";
import { valueRange } from "../../explain/position.ts";
import { repairEdits } from "../../explain/repair/repair-edits.ts";
import { BOOLEAN, kindOf, LIST, NUMBER, OBJECT, STRING } from "./kinds.ts";
import type { Spot, ValueRule, Words } from "./rule.ts";

const MOST_ODD_ITEMS = 3;

interface Side {
  readonly kinds: number;
  readonly paths: Path[];
}

/** Visits the values that `steps` lead to, where an index stands for every item. */
function forEachAlong(value: Value | undefined, steps: Path, at: Path, visit: (value: Value, at: Path) => void): void {
  const [step, ...rest] = steps;
  if (value === undefined) return;
  if (step === undefined) visit(value, at);
  else if (typeof step === "string") forEachAlong(own(value, step), rest, [...at, step], visit);
  else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) forEachAlong(item, rest, [...at, index], visit);
  }
}

function nounOf(kinds: number): string {
  if (kinds & LIST) return "a list";
  if (kinds & STRING) return "a string";
  return kinds & OBJECT ? "an object" : kinds & NUMBER ? "a number" : "a boolean";
}

function repairOf(value: Value, usual: number): [Repair["kind"], string] | undefined {
  if (usual === LIST) return ["wrap", "make it a list of one item"];
  if (Array.isArray(value)) return undefined;
  return usual & (NUMBER | BOOLEAN) ? ["unquote", "remove the quotes"] : ["quote", "put it in quotes"];
}

function wordsFor(spot: Spot, usual: Side, example: Spot): Words {
  const { value } = spot.node;
  const [kind, help = "use a list in every record, also for one item"] = repairOf(value, usual.kinds) ?? [];
  const edits = kind && repairEdits(spot.parsed, spot, { kind, value, cost: 0 }, spot.isSecret);
  const noun = typeof spot.path.at(-1) === "number" ? "item" : "record";
  const others = usual.paths.length === 1 ? `another ${noun}` : `${usual.paths.length} other ${noun}s`;
  return {
    message: `${subjectOf(spot.path)} is ${describe(value, spot.isSecret)} here, but ${nounOf(usual.kinds)} in ${others}`,
    help,
    fix: edits?.length ? { safe: false, edits } : undefined,
    related: [{ range: valueRange(spot.parsed.text, example), message: `${nounOf(usual.kinds)} here` }],
  };
}

export const typeDrift: ValueRule = {
  id: "data/type-drift",
  severity: "warning",
  summary: "A field changes its type among the records of a list, or the lines of JSON Lines.",
  why: "A number that is sometimes a string, or a list that is a lone value when it has one item, breaks code that was tried on the other records. The rarer form is reported. Unless you set its level, the rule runs only on records: JSON Lines, a JSON list of objects, or such a list under a key like `data` or `items`.",
  examples: {
    bad: [
      { text: `[{ "id": 1 }, { "id": «"2"» }, { "id": 3 }]`, fixed: `[{ "id": 1 }, { "id": 2 }, { "id": 3 }]` },
      {
        file: "data.jsonl",
        text: `{ "tags": ["a", "b"] }\n{ "tags": «"c"» }\n`,
        fixed: `{ "tags": ["a", "b"] }\n{ "tags": ["c"] }\n`,
      },
    ],
    good: [`[{ "width": 10 }, { "width": "auto" }, { "width": null }]`],
  },
  *report({ path, drift }, subject) {
    if (!drift) return;
    const list = path.slice(0, -drift.stepsInRecords);
    const sides: Side[] = [];
    forEachAlong(valueAt(subject.root, list), path.slice(list.length), list, (value, at) => {
      const kinds = drift.sides.find((each) => each & kindOf(value));
      const side = sides.find((each) => each.kinds === kinds);
      if (side) side.paths.push(at);
      else if (kinds) sides.push({ kinds, paths: [at] });
    });
    // In a tie, the form that came first is the usual one.
    const [usual, odd] = sides.sort((a, b) => b.paths.length - a.paths.length);
    if (!usual || !odd) return;
    // Settings often take a string or a list of them, so inside a document one of each proves nothing.
    if (list.length > 0 && usual.paths.length === 1 && (usual.kinds | odd.kinds) === (LIST | STRING)) return;
    // A list that mixes kinds freely is a tuple.
    const isFew = odd.paths.length <= MOST_ODD_ITEMS && odd.paths.length * 2 <= usual.paths.length;
    if (typeof path.at(-1) === "number" && !isFew) return;
    for (const at of odd.paths)
      yield { path: at, words: (spot) => wordsFor(spot, usual, subject.spotAt(usual.paths[0] ?? at)) };
  },
};
