import { type Edit, type Finding, type Range, replace, valueAt } from "@schemafit/syntax";
import { certain, childSchemas, expand } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { entryAt, pathOf } from "./entries.ts";
import { covers, wholeLines } from "./offsets.ts";
import type { Scene } from "./scene.ts";
import { bodyEnd, headersOf } from "./toml-headers.ts";
import { blockEnd, lineAt } from "./yaml/outline.ts";

/** A stand-in keeps the place of a list's item, so that the later items keep their indexes. */
const STAND_INS = ['"",', ""];

/** Ways to leave out what cannot be mended, so that the rest can be judged. */
export function omissions(scene: Scene, { range }: Finding): Edit[][] {
  const { text, parsed } = scene;
  const line = wholeLines(text, { start: range.start, end: range.start });
  if (parsed.syntax === "yaml") {
    const first = lineAt(scene.outline, range.start);
    if (!first || first.kind === "none") return [];
    const start = first.content + first.lead;
    return [[replace({ start, end: blockEnd(scene.outline, first).end }, "")]];
  }
  const written = text.slice(line.start, line.end);
  if (parsed.syntax === "toml" && /^\[/.test(written))
    return [[replace({ start: line.start, end: bodyEnd(text, headersOf(scene), line.end) }, "")]];
  const isMember = parsed.syntax === "toml" ? /^\S|=/.test(written) : written.includes(":");
  return (isMember ? [""] : STAND_INS).map((standIn) => [replace(line, standIn)]);
}

/** The lines that the edits, which are given as they lie in the edited text, have touched. */
export const doubtedLines = (text: string, undo: readonly Edit[]): Range[] =>
  undo.map((edit) => wholeLines(text, edit));

/** Whether the part at `path` is wrong whichever branches the objects around it turn out to take. */
function isWrongAnyway(scene: Scene, root: SchemaNode, path: readonly (string | number)[]): boolean {
  const value = valueAt(scene.entries[0]?.node.value ?? null, path) ?? null;
  const run = new Evaluation();
  const rejects = (node: SchemaNode): boolean => !run.accepts(node, value);
  const sure = path.reduce((nodes, step) => expand(nodes, certain).flatMap((node) => ownChildren(node, step)), [root]);
  if (sure.some(rejects)) return true;
  const [outer, step] = [path.slice(0, -1), path.at(-1) ?? ""];
  const possible = scene.schemasAt(outer).flatMap((node) => ownChildren(node, step));
  return possible.length > 0 && possible.every(rejects) && !isConditionOnly(scene, outer, step, sure);
}

// What is "unevaluated" depends on the other members, and so on the one in doubt.
const ownChildren = (node: SchemaNode, step: string | number): SchemaNode[] =>
  node.get("unevaluatedProperties") === undefined || node.property(String(step)) ? childSchemas([node], step) : [];

/** Only a `then` or an `else` speaks of the member, so the other outcome would leave it free. */
function isConditionOnly(
  scene: Scene,
  path: readonly (string | number)[],
  step: string | number,
  sure: readonly SchemaNode[],
): boolean {
  const speakers = scene.schemasAt(path).filter((node) => ownChildren(node, step).length > 0);
  return sure.length === 0 && speakers.every(({ site }) => /\/(?:if|then|else)(?:\/|$)/.test(site.pointer));
}

/**
 * Whether a finding that came to light when a syntax error was mended or left out would stand however the author
 * mends it. An object around a doubted line may lack a key or take another branch just because of that line.
 * May throw `Pending`.
 */
export function standsAlone(scene: Scene, finding: Finding, doubted: readonly Range[]): boolean {
  const { rule, range, path } = finding;
  if (!/^(?:schema|data)\//.test(rule) || doubted.some((lines) => covers(lines, range.start))) return false;
  const document = scene.parsed.documents[scene.index];
  const here = doubted.filter(({ start }) => document && covers(document, start));
  if (here.length === 0) return true;
  if (!path) return false;
  // A line that was left out may have belonged to the entry above it or to any around that.
  const around = here.flatMap(({ start, end }) =>
    [start - 1, end].map((offset) => pathOf(entryAt(scene.entries, offset))),
  );
  const shared = around.reduce((most, other) => {
    const differs = path.findIndex((step, at) => step !== other[at]);
    return Math.max(most, differs < 0 ? path.length : differs);
  }, 0);
  const subject = scene.subjectOf(finding)?.node;
  const isWholeScalar = path.length > 0 && subject?.kind === "scalar" && subject.value !== null;
  if (shared === path.length && !isWholeScalar) return false;
  if (finding.severity !== "error" || !scene.schema) return true;
  return isWrongAnyway(scene, scene.schema, path.slice(0, shared + 1));
}
