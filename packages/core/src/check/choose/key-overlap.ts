import { equal, isObject, type JsonObject, own, type Value } from "@schemafit/syntax";
import { certain, childSchemas, declaredKeys, expand, possible, requiredKeys } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";

/** How much documents look like what a schema describes, whether or not they are valid. */
export interface KeyOverlap {
  /** The documents' top-level keys; for a list, those of its first items. */
  readonly keys: readonly string[];
  readonly declared: ReadonlySet<string>;
  readonly known: readonly string[];
  /** Known keys that few other kinds of file have. */
  readonly telling: readonly string[];
  /** A key that the schema always requires is missing, or one that it fixes has another value. */
  readonly isContradicted: boolean;
}

const SAMPLED_ITEMS = 20;

const COMMON_KEYS = new Set(
  `apiVersion args author authors bindings branch build category command commands config content data date debug default
  dependencies description email enabled env environment exclude features files format homepage host icon id image include
  input inputs items key keywords kind label labels language license links main metadata mode name namespace options
  output outputs parameters password path paths plugins port profiles project properties repository resources rules schema scripts
  server services settings source spec status steps summary tags target tasks text theme timeout title type url user
  username value values variables version`.split(/\s+/),
);

/** May throw `Pending`. */
export function keyOverlapOf(root: SchemaNode, values: readonly Value[]): KeyOverlap {
  const isList = Array.isArray(values[0]);
  const objects: JsonObject[] = values
    .slice(0, SAMPLED_ITEMS)
    .flatMap((value) => (Array.isArray(value) ? value.slice(0, SAMPLED_ITEMS) : [value]))
    .filter(isObject);
  const nodesBy = (choose: typeof possible): SchemaNode[] => {
    const top = expand([root], choose);
    return isList ? expand(childSchemas(top, 0), choose) : top;
  };
  const [always, ever] = [nodesBy(certain), nodesBy(possible)];
  const declared = new Set([...declaredKeys(ever), ...ever.flatMap(requiredKeys)]);
  const keys = [...new Set(objects.flatMap(Object.keys))].filter((key) => key !== "$schema");
  const known = keys.filter((key) => declared.has(key));
  const contradicts = (object: JsonObject, node: SchemaNode): boolean =>
    requiredKeys(node).some((key) => !Object.hasOwn(object, key)) ||
    known.some((key) => {
      const fixed = node.property(key)?.get("const");
      return fixed !== undefined && Object.hasOwn(object, key) && !equal(fixed, own(object, key));
    });
  return {
    keys,
    declared,
    known,
    telling: known.filter((key) => !COMMON_KEYS.has(key)),
    isContradicted: objects.some((object) => always.some((node) => contradicts(object, node))),
  };
}
