import { type Diagnostic, fixText, keywordsWith } from "@schemafit/core";
import { addMissingKeys, ignoreLine } from "@schemafit/core/assist";
import { quote, shortListOf } from "@schemafit/core/explain";
import type { CodeAction, CodeActionParams, Command, TextEdit } from "vscode-languageserver";
import { FIX_ALL } from "../capabilities.ts";
import type { Abilities } from "../client.ts";
import { CodeActionKind } from "../lsp-values.ts";
import { COMMANDS } from "../protocol.ts";
import type { Snapshot } from "../snapshot.ts";
import { unlessDownloading } from "../timeout.ts";
import { isElsewhere, toLspDiagnostic } from "../to-diagnostics.ts";
import { workspaceEdit } from "../workspace-edit.ts";

interface Action {
  readonly title: string;
  readonly edits: TextEdit[];
  readonly kind?: string;
  readonly cause?: Diagnostic;
  readonly isPreferred?: boolean;
}

/** Some actions take a parse each, and a selection may hold thousands of diagnostics. */
const MOST_DIAGNOSTICS = 20;
const ABOUT_MISSING_KEYS = new Set(
  [...keywordsWith("requiresKeys", true), ...keywordsWith("inPlace", "union")].map((name) => `schema/${name}`),
);

const offsetOf = ({ line, column }: Diagnostic, { positions }: Snapshot): number =>
  positions.lines.offsetAt(line, column);

function ownFix(cause: Diagnostic, { positions }: Snapshot): Action[] {
  const { fix, help, message } = cause;
  if (!fix) return [];
  const title = help ? help.charAt(0).toUpperCase() + help.slice(1) : `Fix: ${message}`;
  const edits = fix.edits.map((edit) => ({ range: positions.ofSpan(edit), newText: edit.text }));
  return [{ title, edits, cause, isPreferred: true }];
}

async function missingKeys(cause: Diagnostic, snapshot: Snapshot): Promise<Action[]> {
  if (cause.pointer === undefined || !ABOUT_MISSING_KEYS.has(cause.rule)) return [];
  const { pointer } = cause;
  const additions = await Promise.all(
    snapshot.subjects.map((each) => addMissingKeys(each, offsetOf(cause, snapshot), pointer)),
  );
  return additions.flat().map(({ keys, edits }) => ({
    title: `Add the missing ${keys.length > 1 ? "keys" : "key"} ${shortListOf(keys.map(quote), "and", 4)}`,
    edits: edits.map((edit) => snapshot.positions.ofEdit(edit)),
    cause,
  }));
}

async function ignoring(cause: Diagnostic, snapshot: Snapshot): Promise<Action[]> {
  const { rule, severity } = cause;
  const mustBeMended =
    /^load\/|^data\/unused-ignore$/.test(rule) || (rule.startsWith("syntax/") && severity === "error");
  const edit = mustBeMended ? undefined : await ignoreLine(snapshot.parsed, offsetOf(cause, snapshot), rule);
  return edit ? [{ title: `Ignore ${rule} on this line`, edits: [snapshot.positions.ofEdit(edit)], cause }] : [];
}

async function fixAll({ project, subjects, positions }: Snapshot, unsafe: boolean): Promise<Action[]> {
  let { text } = positions;
  for (const { source } of subjects) ({ text } = await fixText(project.checker, { ...source, text }, { unsafe }));
  const edits = positions.editsTo(text);
  if (edits.length === 0) return [];
  return [
    unsafe ? { title: "Apply all suggested fixes", edits } : { title: "Apply all safe fixes", edits, kind: FIX_ALL },
  ];
}

async function quickFixes(here: readonly Diagnostic[], snapshot: Snapshot): Promise<Action[]> {
  const actions = here.flatMap((each) => ownFix(each, snapshot));
  for (const make of [missingKeys, ignoring]) for (const each of here) actions.push(...(await make(each, snapshot)));
  return [...new Map(actions.map((action) => [JSON.stringify(action.edits), action])).values()];
}

export async function codeActions(
  snapshot: Snapshot,
  { range, context }: CodeActionParams,
  client: Abilities,
): Promise<(CodeAction | Command)[]> {
  if (!client.actionKinds && !client.appliesEdits) return [];
  const { positions } = snapshot;
  const wants = (kind: string): boolean =>
    context?.only?.some((each) => each === CodeActionKind.Empty || `${kind}.`.startsWith(`${each}.`)) ?? true;
  const settled = await unlessDownloading(snapshot.result());
  const all = (settled ?? (await snapshot.syntaxResult())).diagnostics.filter((each) => !isElsewhere(each, snapshot));
  // Terminal editors ask for the cursor alone, and send along the diagnostics of its line.
  const asked = [
    range,
    ...(context?.diagnostics ?? []).filter(({ source }) => source === "schemafit").map((each) => each.range),
  ];
  const offsets = asked.map(({ start, end }) => [positions.offsetAt(start), positions.offsetAt(end)] as const);
  const here = all.filter((each) => {
    const { start, end } = positions.lines.range(each);
    return offsets.some(([from, to]) => start <= to && from <= end);
  });

  const actions = wants(CodeActionKind.QuickFix) ? await quickFixes(here.slice(0, MOST_DIAGNOSTICS), snapshot) : [];
  const isFixableHere = here.some(({ fix }) => fix);
  const fixable = settled ? all.filter(({ fix }) => fix) : [];
  if (wants(FIX_ALL) && (context?.only || here.length > 0) && fixable.some(({ fix }) => fix?.safe))
    actions.push(...(await fixAll(snapshot, false)));
  if (wants(CodeActionKind.QuickFix) && isFixableHere && fixable.length > 1 && fixable.some(({ fix }) => !fix?.safe))
    actions.push(...(await fixAll(snapshot, true)));

  return actions.map(({ title, edits, kind = CodeActionKind.QuickFix, cause, isPreferred }) => {
    const edit = workspaceEdit([[snapshot, edits]], client);
    if (!client.actionKinds) return { title, command: COMMANDS.applyEdit, arguments: [title, edit] };
    const diagnostics = cause && [toLspDiagnostic(cause, snapshot, client)];
    return { title, kind, diagnostics, edit, ...(client.preferredActions && { isPreferred }) };
  });
}
