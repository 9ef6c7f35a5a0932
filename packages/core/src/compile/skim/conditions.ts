// Decides an object's unions and conditions from the keys that it has and the values of its tags.
import { isObject, type Value } from "@schemafit/syntax";
import { certain, expand, listedValues, requiredKeys } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import { checksOf } from "../../evaluate/program.ts";
import { isReference } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { branchesFor, type Decider } from "./narrow.ts";

/** What can be learnt of an object without reading its members through. */
export interface Glance {
  has(key: string): boolean;
  /** Nothing for a member that is absent, a list, an object or a long string. */
  scalar(key: string): Value | undefined;
  /** Whether it has a key that the `properties` of this subschema do not name. */
  hasKeyOutside(node: SchemaNode): boolean;
}

/** Nothing when a glance cannot tell. */
type Answer = boolean | undefined;

const DEEPEST = 24;

function all<T>(parts: Iterable<T>, test: (part: T) => Answer): Answer {
  let answer: Answer = true;
  for (const part of parts) {
    const passes = test(part);
    if (passes === false) return false;
    if (passes === undefined) answer = undefined;
  }
  return answer;
}

const negated = (answer: Answer): Answer => (answer === undefined ? undefined : !answer);
const isTag = (node: SchemaNode): boolean =>
  expand([node], certain).some((each) => each.raw === false || listedValues(each));
const acceptsAll = ({ raw }: SchemaNode): boolean => raw === true || (isObject(raw) && Object.keys(raw).length === 0);

const isClosed = (node: SchemaNode): boolean =>
  node.get("additionalProperties") === false && node.patternProperties().length === 0;

/**
 * What is looked at beside the keys that are required. Where only a failure is of use, that is the `tags`, or at more
 * cost `tags-and-keys`, which finds the keys that a subschema forbids.
 */
type Scope = "scalars" | "tags" | "tags-and-keys";

function fits(node: SchemaNode | undefined, object: Glance, scope: Scope, depth = 0): Answer {
  if (!node || depth > DEEPEST) return undefined;
  const part = (each: SchemaNode | undefined): Answer => fits(each, object, scope, depth + 1);
  const member = (key: string): Answer => {
    const subschema = node.property(key);
    if (!subschema || acceptsAll(subschema)) return true;
    if (scope !== "scalars" && !isTag(subschema)) return undefined;
    const value = subschema.raw === false ? undefined : object.scalar(key);
    if (value !== undefined) return new Evaluation().accepts(subschema, value);
    return !object.has(key) || (subschema.raw === false ? false : undefined);
  };
  return all(checksOf(node, "object"), ({ keyword }) => {
    if (isReference(keyword)) return part(node.target(keyword));
    if (keyword === "required") return requiredKeys(node).every((key) => object.has(key));
    if (
      scope === "tags-and-keys" &&
      (keyword === "properties" || keyword === "additionalProperties") &&
      isClosed(node) &&
      object.hasKeyOutside(node)
    )
      return false;
    if (keyword === "properties") return all(Object.keys(node.members(keyword)), member);
    if (keyword === "allOf") return all(node.children(keyword), part);
    if (keyword === "anyOf") return negated(all(node.children(keyword), (each) => negated(part(each))));
    if (keyword === "not") return negated(fits(node.child(keyword), object, "scalars", depth + 1));
    // `type` has a check only for the types that it rejects.
    return keyword === "type" || node.raw === false ? false : undefined;
  });
}

function dependents(node: SchemaNode, keyword: string, object: Glance): SchemaNode[] | undefined {
  const triggered = Object.entries(node.members(keyword)).filter(([key]) => object.has(key));
  const listsKeys = (held: Value): held is Value[] => Array.isArray(held) && keyword !== "dependentSchemas";
  if (triggered.some(([, held]) => listsKeys(held) && !held.every((key) => object.has(String(key))))) return undefined;
  return triggered.flatMap(([key, held]) => (listsKeys(held) ? [] : (node.child(keyword, key) ?? [])));
}

/** Of an `anyOf`, it asks for every branch that may match, which is more than the schema does. */
export const deciderFor =
  (object: Glance): Decider =>
  (node, keyword) => {
    if (keyword === "not") return fits(node.child(keyword), object, "scalars") === false ? [] : undefined;
    if (keyword.startsWith("depend")) return dependents(node, keyword, object);
    if (keyword === "if") {
      const holds = fits(node.child(keyword), object, "scalars");
      return holds === undefined ? undefined : [node.child(holds ? "then" : "else") ?? []].flat();
    }
    let left = branchesFor(node, keyword, "object").filter((branch) => fits(branch, object, "tags") !== false);
    if (left.length > 1) left = left.filter((branch) => fits(branch, object, "tags-and-keys") !== false);
    return left.length === 1 || (left.length > 1 && keyword === "anyOf") ? left : undefined;
  };
