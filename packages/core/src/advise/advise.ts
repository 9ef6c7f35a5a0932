import { isObject, type JsonObject, type Path, type Value } from "@schemafit/syntax";
import type { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import { KeyIndex } from "./key-index.ts";
import { isDeclaredNearby, type Owner } from "./misplaced-key.ts";

/** Something that the schema allows but the author should hear of. */
export type Advice =
  | {
      readonly kind: "deprecated";
      readonly path: Path;
      readonly node: SchemaNode;
      readonly message: string;
      readonly isOfValue: boolean;
    }
  | { readonly kind: "undeclared"; readonly path: Path; readonly shape: KeyIndex; readonly meant?: string };

export interface AdviceWanted {
  readonly deprecated: boolean;
  readonly nearMiss: boolean;
  /** Every undeclared key, not only the near misses. */
  readonly strict: boolean;
  /** An undeclared key that is declared one level away; its advice has no `meant`. */
  readonly misplaced?: boolean;
}

const rootShapes = new WeakMap<Schema, KeyIndex>();
const mentionsDeprecation = new WeakMap<object, boolean>();

function mayDeprecate(schema: Schema): boolean {
  for (const document of schema.documents) {
    const mentions =
      mentionsDeprecation.get(document) ??
      /deprecat(?:ed|ionMessage)["']?\s*[:=]/.test(document.file.source?.text ?? "deprecated:");
    mentionsDeprecation.set(document, mentions);
    if (mentions) return true;
  }
  return false;
}

const firstAbsent = (keys: readonly string[], object: JsonObject): string | undefined =>
  keys.find((key) => !Object.hasOwn(object, key));

/** Walks a document beside its schema. May throw `Pending`. */
export function advise(schema: Schema, root: Value, wanted: AdviceWanted, run: Evaluation): Advice[] {
  const deprecations = wanted.deprecated && mayDeprecate(schema);

  const advice: Advice[] = [];
  const path: (string | number)[] = [];

  let owner: Owner | undefined;

  const isValid = (outer: KeyIndex, value: Value): boolean => outer.nodes.every((node) => run.accepts(node, value));
  const isWorthVisiting = (value: Value): boolean => deprecations || typeof value === "object";

  function visitMembers(outer: KeyIndex, shape: KeyIndex, object: JsonObject): void {
    const around = owner;
    const here = { object, shape };
    owner = here;
    for (const key in object) {
      const facts = shape.key(key);
      const member = object[key] ?? null;
      if (!facts.isUndeclared && !isWorthVisiting(member)) continue;
      path.push(key);
      if (facts.isUndeclared && !(key === "$schema" && object === root)) {
        const meant = firstAbsent(facts.nearMisses, object);
        // In an object that is wrong anyway, the branch that declares the key may be the one that failed.
        const counts = wanted.strict
          ? isValid(outer, object) || !shape.mayDeclare(key)
          : meant === undefined
            ? wanted.misplaced && isDeclaredNearby(key, here, around, run)
            : wanted.nearMiss;
        if (counts) advice.push({ kind: "undeclared", path: [...path], shape, meant });
      }
      visit(facts.shape, member);
      path.pop();
    }
    owner = around;
  }

  function visit(outer: KeyIndex, value: Value): void {
    if (outer.nodes.length === 0 || !isWorthVisiting(value)) return;
    const shape = outer.narrowed(value, run);
    if (deprecations && shape.deprecation) {
      advice.push({ kind: "deprecated", path: [...path], ...shape.deprecation, isOfValue: !outer.deprecation });
    }
    if (isObject(value)) visitMembers(outer, shape, value);
    else if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const item = value[index] ?? null;
        if (!isWorthVisiting(item)) continue;
        path.push(index);
        visit(shape.item(index), item);
        path.pop();
      }
    }
  }

  const rootShape = rootShapes.get(schema) ?? KeyIndex.of([schema.root]);
  rootShapes.set(schema, rootShape);
  visit(rootShape, root);
  return advice;
}
