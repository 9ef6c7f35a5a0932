import { type Edit, type Finding, type Range, replace, valueAt } from "@schemafit/syntax";
import { certain, childSchemas, expand } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { SlipContext } from "./context.ts";
import { entryAt, pathOf } from "./entries.ts";
import { covers, wholeLines } from "./offsets.ts";
import { bodyEnd, headersOf } from "./toml-headers.ts";
import { blockEnd, lineAt } from "./yaml/outline.ts";

/** A stand-in keeps the place of a list's item, so that the later items keep their indexes. */
const STAND_INS = ['"",', ""];

/** Ways to leave out what cannot be mended, so that the rest can be judged. */
export function omissions(context: SlipContext, { range }: Finding): Edit[][] {
  const { text, parsed } = context;
  const line = wholeLines(text, { start: range.start, end: range.start });
  if (parsed.syntax === "yaml") {
    const first = lineAt(context.outline, range.start);
    if (!first || first.kind === "none") return [];
    const start = first.content + first.lead;
    return [[replace({ start, end: blockEnd(context.outline, first).end }, "")]];
  }
  const written = text.slice(line.start, line.end);
  if (parsed.syntax === "toml" && /^\[/.test(written))
    return [[replace({ start: line.start, end: bodyEnd(text, headersOf(context), line.end) }, "")]];
  const isMember = parsed.syntax === "toml" ? /^\S|=/.test(written) : written.includes(":");
  return (isMember ? [""] : STAND_INS).map((standIn) => [replace(line, standIn)]);
}

/** The lines that the edits, which are given as they lie in the edited text, have touched. */
export const guessedLines = (text: string, undo: readonly Edit[]): Range[] =>
  undo.map((edit) => wholeLines(text, edit));

/** Whether the part at `path` is wrong whichever branches the objects around it turn out to take. */
function isWrongAnyway(context: SlipContext, root: SchemaNode, path: readonly (string | number)[]): boolean {
  const value = valueAt(context.entries[0]?.node.value ?? null, path) ?? null;
  const run = new Evaluation();
  const rejects = (node: SchemaNode): boolean => !run.accepts(node, value);
  const sure = path.reduce((nodes, step) => expand(nodes, certain).flatMap((node) => ownChildren(node, step)), [root]);
  if (sure.some(rejects)) return true;
  const [outer, step] = [path.slice(0, -1), path.at(-1) ?? ""];
  const possible = context.schemasAt(outer).flatMap((node) => ownChildren(node, step));
  return possible.length > 0 && possible.every(rejects) && !isConditionOnly(context, outer, step, sure);
}

// What is "unevaluated" depends on the other members, and so on the one in doubt.
const ownChildren = (node: SchemaNode, step: string | number): SchemaNode[] =>
  node.get("unevaluatedProperties") === undefined || node.property(String(step)) ? childSchemas([node], step) : [];

/** Only a `then` or an `else` speaks of the member, so the other outcome would leave it free. */
function isConditionOnly(
  context: SlipContext,
  path: readonly (string | number)[],
  step: string | number,
  sure: readonly SchemaNode[],
): boolean {
  const speakers = context.schemasAt(path).filter((node) => ownChildren(node, step).length > 0);
  return sure.length === 0 && speakers.every(({ site }) => /\/(?:if|then|else)(?:\/|$)/.test(site.pointer));
}

/**
 * Whether a finding that came to light when a syntax error was mended or left out would stand however the author
 * mends it. An object around a guessed line may lack a key or take another branch just because of that line.
 * May throw `Pending`.
 */
export function isIndependentOfSlip(context: SlipContext, finding: Finding, guessed: readonly Range[]): boolean {
  const { rule, range, path } = finding;
  if (!/^(?:schema|data)\//.test(rule) || guessed.some((lines) => covers(lines, range.start))) return false;
  const document = context.parsed.documents[context.index];
  const here = guessed.filter(({ start }) => document && covers(document, start));
  if (here.length === 0) return true;
  if (!path) return false;
  // A line that was left out may have belonged to the entry above it or to any around that.
  const around = here.flatMap(({ start, end }) =>
    [start - 1, end].map((offset) => pathOf(entryAt(context.entries, offset))),
  );
  const shared = around.reduce((most, other) => {
    const differs = path.findIndex((step, at) => step !== other[at]);
    return Math.max(most, differs < 0 ? path.length : differs);
  }, 0);
  const subject = context.subjectOf(finding)?.node;
  const isWholeScalar = path.length > 0 && subject?.kind === "scalar" && subject.value !== null;
  if (shared === path.length && !isWholeScalar) return false;
  if (finding.severity !== "error" || !context.schema) return true;
  return isWrongAnyway(context, context.schema, path.slice(0, shared + 1));
}
