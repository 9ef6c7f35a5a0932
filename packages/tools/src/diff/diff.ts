import { placeOfKeyword, type Schema, type SchemaPlace } from "@schemafit/core/schema";
import { canonicalKey, type JobError, type Value } from "@schemafit/syntax";
import { Comparison } from "./changes/compare.ts";
import { droppedKeys } from "./changes/dropped-keys.ts";
import { Goals } from "./changes/goals.ts";
import { InclusionCheck } from "./changes/inclusion.ts";
import { type Difference, otherSide, type Side } from "./changes/pair.ts";
import { DeclaredKeys } from "./logic/declared.ts";
import { Semantics } from "./logic/semantics.ts";
import type { Outcome } from "./solve/outcome.ts";
import { Solver } from "./solve/solver.ts";

/** `backward`: what the old schema accepts stays valid. `forward`: what the new one accepts was valid. */
export const DIRECTIONS = ["backward", "forward", "both"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export type Verdict = "compatible" | "breaking" | "undecided";

interface Judgement {
  readonly kind: Verdict;
  /** For `breaking`: a whole document that `rejectedBy` rejects, and the other schema accepts. */
  readonly witness?: Value;
  readonly rejectedBy?: Side;
  /** That schema only rejects the witness in that it does not declare one of its keys. */
  readonly undeclared?: true;
}

export interface Change extends Judgement, SchemaPlace {
  readonly message: string;
  /** Where in a document it applies, such as `server.ports[]`; empty for the root. */
  readonly path: string;
  /** Which schema the place is in: the new one, unless the change is a removal. */
  readonly side: Side;
  /** In a set of schemas, the one that the change was judged for. */
  readonly schema?: string;
}

export interface Diff {
  readonly verdict: Verdict;
  /** The breaking ones first, then the undecided; those nearest to the root first. */
  readonly changes: readonly Change[];
  /** Remote parts that could not be read, by address. Each was taken to mean the same in both schemas. */
  readonly unread: ReadonlyMap<string, JobError>;
}

export interface DiffOptions {
  /** Documents are taken to use only the keys that their schema declares. */
  readonly declaredKeys?: boolean;
}

const WORST_FIRST: readonly Verdict[] = ["breaking", "undecided", "compatible"];

export const worstFirst = (a: { kind: Verdict }, b: { kind: Verdict }): number =>
  WORST_FIRST.indexOf(a.kind) - WORST_FIRST.indexOf(b.kind);

function judge(checks: readonly InclusionCheck[], ask: (check: InclusionCheck) => Outcome): Judgement {
  let kind: Verdict = "compatible";
  for (const check of checks) {
    const outcome = ask(check);
    if (typeof outcome === "object") return { kind: "breaking", witness: outcome.value, rejectedBy: check.goals.side };
    if (outcome === "unknown") kind = "undecided";
  }
  return { kind };
}

function describe({ message, side, node, steps }: Difference, path: string, { kind, ...evidence }: Judgement): Change {
  const { pointer, ...place } = placeOfKeyword(node, steps);
  return { kind, pointer, message, ...evidence, path: path.replace(/^\./, ""), side, ...place };
}

/** A dropped key takes the place of the harmless change that is listed for the same keyword. */
function withDroppedKeys(changes: readonly Change[], check: InclusionCheck, declared: DeclaredKeys): Change[] {
  const all = [...changes];
  for (const key of droppedKeys(declared, check.roots, check.goals.side)) {
    const { file, pointer } = placeOfKeyword(key.node, key.steps);
    const index = all.findIndex((each) => each.side === key.side && each.file === file && each.pointer === pointer);
    const listed = all[index];
    if (listed?.kind === "breaking") continue;
    const judgement = judge([check], () => check.aboutKey(key));
    if (judgement.kind === "compatible") continue;
    const change = describe(
      key,
      key.path,
      judgement.kind === "breaking" ? { ...judgement, undeclared: true } : judgement,
    );
    all[listed ? index : all.length] = change;
  }
  return all;
}

/**
 * Lists what changed and what each change does. `compatible` rests on a proof, `breaking` on a witness that the
 * evaluator has confirmed. Rejects with a `JobError` for a broken schema.
 */
export async function diffSchemas(
  old: Pick<Schema, "root">,
  current: Pick<Schema, "root">,
  direction: Direction = "backward",
  { declaredKeys }: DiffOptions = {},
): Promise<Diff> {
  const roots = { old: old.root, new: current.root };
  const semantics = await Semantics.of([roots.old, roots.new]);
  const comparison = new Comparison(semantics, roots);
  const edits = comparison.edits();
  const solver = new Solver(semantics.terms);
  const sides: Side[] = direction === "both" ? ["new", "old"] : [direction === "backward" ? "new" : "old"];
  const declared = declaredKeys ? new DeclaredKeys(semantics) : undefined;
  const checks = sides.map((side) => {
    const documents = declared?.literalOf(roots[otherSide(side)]);
    return new InclusionCheck(new Goals(semantics, comparison.root, side), solver, roots, documents);
  });

  const judged = edits.map((edit) => ({ edit, ...judge(checks, (check) => check.about(edit)) }));
  const shown = new Set(
    judged.flatMap(({ edit, witness }) => (edit.isIndirect || witness === undefined ? [] : canonicalKey(witness))),
  );
  let changes = judged
    .filter(
      ({ edit, kind, witness }) =>
        !edit.isIndirect || (witness === undefined ? kind === "undecided" : !shown.has(canonicalKey(witness))),
    )
    .map(({ edit, ...judgement }) => describe(edit, edit.effects[0].pair.path, judgement));

  // The verdict rests on the whole schemas, so it holds even where changes act together or were paired badly.
  const whole = judge(checks, (check) => check.whole);
  if (whole.kind !== "compatible" && changes.every((change) => worstFirst(change, whole) > 0)) {
    changes.push(
      describe({ message: "the changes taken together", side: "new", node: roots.new, steps: [] }, "", whole),
    );
  }
  for (const check of checks) if (declared) changes = withDroppedKeys(changes, check, declared);
  changes.sort(worstFirst);
  return { verdict: changes[0]?.kind ?? "compatible", changes, unread: semantics.unread };
}
