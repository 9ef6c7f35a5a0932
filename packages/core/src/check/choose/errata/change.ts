import { isObject, type JsonObject, own, parsePointer, type Value } from "@schemafit/syntax";
import { forEachSubschema } from "../../../schema/subschemas.ts";
import { ADDED } from "./published-pointer.ts";

/** schemas/errata.schema.json describes each key. Each kind of change lets more values through, and refuses none. */
export interface Change {
  readonly at: string | readonly string[];
  readonly accept?: object;
  readonly drop?: readonly string[];
  readonly allowTypes?: readonly string[];
  readonly allowKeys?: readonly string[];
  readonly deprecated?: string;
  readonly aliases?: Readonly<Partial<Record<string, string>>>;
  readonly optional?: readonly string[];
  readonly ifKey?: string;
  readonly replacePattern?: { readonly from: string; readonly to: string };
  readonly ignoreCase?: string;
  readonly yaml11?: boolean;
}

const listOf = (value: Value | undefined): Value[] => (value === undefined ? [] : [value].flat());

function allowTypes(schema: JsonObject, types: readonly string[]): boolean {
  const branches = schema.type === undefined ? listOf(schema.oneOf) : [schema];
  const present = branches.map((branch) => listOf(own(branch, "type")));
  // A value that two branches of a `oneOf` accept is refused, and a branch without a type may accept anything.
  if (present.length === 0 || present.some((each) => each.length === 0)) return false;
  const has = (type: string): boolean =>
    present.flat().some((each) => each === type || (type === "number" && each === "integer"));
  const added = types.filter((type) => !has(type));
  if (added.length === 0) return false;
  if (schema.type === undefined) schema.oneOf = [...branches, ...added.map((type) => ({ type }))];
  else schema.type = [...listOf(schema.type), ...added];
  return true;
}

function allowKeys({ properties }: JsonObject, keys: readonly string[], deprecationMessage?: string): boolean {
  if (!isObject(properties)) return false;
  const added = keys.filter((key) => !Object.hasOwn(properties, key));
  // Accepted, but not worth offering.
  for (const key of added) properties[key] = { doNotSuggest: true, ...(deprecationMessage && { deprecationMessage }) };
  return added.length > 0;
}

/** Where a `oneOf` has a branch for the key, the alias gets one too. */
function addAlias(schema: JsonObject, alias: string, key: string): boolean {
  const { properties, additionalProperties } = schema;
  const meant = own(properties, key);
  if (
    additionalProperties !== false ||
    !isObject(properties) ||
    meant === undefined ||
    Object.hasOwn(properties, alias)
  )
    return false;
  properties[alias] = meant;
  const branch = listOf(schema.oneOf).find((each) => listOf(own(each, "required")).includes(key));
  const copy = { properties: { [alias]: own(own(branch, "properties"), key) ?? true }, required: [alias] };
  if (branch) schema.oneOf = [...listOf(schema.oneOf), copy];
  return true;
}

/** Makes `constraint` hold only for values that `exception` refuses, without touching the schema's own conditions. */
function addUnless(schema: JsonObject, exception: JsonObject, constraint: JsonObject): void {
  schema.allOf = [...listOf(schema.allOf), { $comment: ADDED, if: exception, else: constraint }];
}

/** The keywords that can refuse a value as a whole. Those for its members stay where a `$ref` may point at them. */
const OF_THE_WHOLE = ["$ref", "type", "enum", "const", "pattern", "format", "minLength", "minItems", "anyOf", "oneOf"];

function accept(schema: JsonObject, exception: JsonObject): boolean {
  const earlier = listOf(schema.allOf)
    .filter(isObject)
    .filter(({ $comment }) => $comment === ADDED);
  for (const condition of earlier) condition.if = { anyOf: [condition.if ?? false, exception] };
  const moved = OF_THE_WHOLE.filter((keyword) => Object.hasOwn(schema, keyword));
  if (moved.length === 0) return earlier.length > 0;
  addUnless(schema, exception, Object.fromEntries(moved.map((keyword) => [keyword, schema[keyword] ?? null])));
  return drop(schema, moved);
}

function drop(schema: JsonObject, keywords: readonly string[]): boolean {
  return keywords.filter((keyword) => Object.hasOwn(schema, keyword) && delete schema[keyword]).length > 0;
}

function makeOptional(schema: JsonObject, keys: readonly string[], ifKey: string | undefined): boolean {
  const required = listOf(schema.required);
  const dropped = keys.filter((key) => required.includes(key));
  if (dropped.length === 0) return false;
  schema.required = required.filter((key) => !dropped.some((each) => each === key));
  if (ifKey) addUnless(schema, { required: [ifKey] }, { required: dropped });
  return true;
}

function replacePattern({ patternProperties: patterns }: JsonObject, from: string, to: string): boolean {
  const subschema = own(patterns, from);
  if (!isObject(patterns) || subschema === undefined) return false;
  delete patterns[from];
  patterns[to] = subschema;
  return true;
}

/** Matches the words in every letter case but their own. */
function inOtherCase(words: readonly string[]): string {
  const literal = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
  const folded = literal.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
  return `^(?!(?:${literal})$)(?:${folded})$`;
}

function ignoreCaseOfValues(schema: JsonObject): boolean {
  const listed = listOf(schema.enum);
  const words = listed.filter((value) => typeof value === "string");
  if (words.length === 0) return false;
  delete schema.enum;
  addUnless(schema, { type: "string", pattern: inOtherCase(words) }, { enum: listed });
  return true;
}

function ignoreCaseOfKeys(schema: JsonObject): boolean {
  const { properties, patternProperties } = schema;
  if (!isObject(properties)) return false;
  const others = Object.keys(properties).map((key) => [inOtherCase([key]), properties[key] ?? true]);
  schema.patternProperties = { ...Object.fromEntries(others), ...(isObject(patternProperties) && patternProperties) };
  return true;
}

function everywhere(root: JsonObject, change: (schema: JsonObject) => boolean): boolean {
  const all = [root];
  for (const schema of all) forEachSubschema(schema, (each) => isObject(each) && all.push(each));
  return all.filter(change).length > 0;
}

function applyTo(schema: JsonObject, change: Change): boolean {
  // This one changes how a file is read, and not the schema.
  if (change.yaml11) return everywhere(schema, ({ type }) => listOf(type).includes("boolean"));
  if (change.accept) return accept(schema, structuredClone(change.accept) as JsonObject);
  if (change.drop) return drop(schema, change.drop);
  if (change.allowTypes) return allowTypes(schema, change.allowTypes);
  if (change.allowKeys) return allowKeys(schema, change.allowKeys, change.deprecated);
  if (change.aliases)
    return Object.entries(change.aliases).filter(([alias, key]) => key && addAlias(schema, alias, key)).length > 0;
  if (change.optional) return makeOptional(schema, change.optional, change.ifKey);
  if (change.replacePattern) return replacePattern(schema, change.replacePattern.from, change.replacePattern.to);
  return everywhere(schema, change.ignoreCase === "keys" ? ignoreCaseOfKeys : ignoreCaseOfValues);
}

function subschemasAt(root: Value, pointer: string): (Value | undefined)[] {
  return parsePointer(pointer).reduce<(Value | undefined)[]>(
    (values, step) =>
      values.flatMap((value) =>
        step === "*" && (isObject(value) || Array.isArray(value)) ? Object.values(value) : [own(value, step)],
      ),
    [root],
  );
}

/** Whether a change refers to a definition that the schema no longer has. */
function hasLostTarget(root: Value, { accept }: Change): boolean {
  const isLost = ({ $ref }: JsonObject): boolean =>
    typeof $ref === "string" && subschemasAt(root, $ref.slice(1)).includes(undefined);
  return accept !== undefined && everywhere(accept as JsonObject, isLost);
}

/** Changes a schema in place. Tells whether there was anything to change. */
export function applyChange(root: Value, change: Change): boolean {
  if (hasLostTarget(root, change)) return false;
  const targets = [change.at].flat().flatMap((pointer) => subschemasAt(root, pointer));
  return targets.filter((target) => isObject(target) && applyTo(target, change)).length > 0;
}
