import { forEachSubschema } from "../src/schema/subschemas.ts";

/** Schemas and values from one small vocabulary, so that they often meet. The same seed gives the same ones. */
export function generator(seed) {
  let state = seed;
  function below(count) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32) * count);
  }
  const pick = (list) => list[below(list.length)];
  const times = (count, make) => Array.from({ length: count }, make);

  const KEYS = ["a", "b", "ab", "c"];
  const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 3, 4, 6];
  const STRINGS = ["", "a", "b", "ab", "ba", "abc", "1", "é", "😀", "a\n", "a:b", "2020-01-01", "a@b.c"];
  const PATTERNS = ["^a", "b$", "^[ab]*$", "^.$", "^\\w+$", "^(?!a).", "a|^$", "\\S", "^\\-?..$", "\\bb", "[^é]"];
  const TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"];

  function value(depth = 2) {
    const kind = below(depth > 0 ? 7 : 3);
    if (kind < 3) return pick([[null, true, false], NUMBERS, STRINGS][kind]);
    if (kind < 5) return times(below(4), () => value(depth - 1));
    return Object.fromEntries(times(below(4), () => [pick([...KEYS, "z"]), value(depth - 1)]));
  }

  function keyword(depth) {
    const same = () => schema(depth - 1);
    // A reference stands only where the value gets smaller, so that every cycle ends.
    const child = () => (below(6) === 0 ? { $ref: pick(["#", "#/$defs/shared"]) } : same());
    const some = (make) => times(1 + below(3), make);
    const byKey = (make) => Object.fromEntries(some(() => [pick(KEYS), make()]));
    const leaves = [
      () => ({ type: pick(TYPES) }),
      () => ({ type: [...new Set(some(() => pick(TYPES)))] }),
      () => (below(2) ? { enum: some(() => value(below(2))) } : { const: value(1) }),
      () => ({ [pick(["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"])]: pick(NUMBERS) }),
      () => ({ multipleOf: pick([0.5, 1, 1.5, 2, 3]) }),
      () => ({ [pick(["min", "max"]) + pick(["Length", "Items", "Properties"])]: below(4) }),
      () => ({ pattern: pick(PATTERNS) }),
      () => ({ format: pick(["uri", "uri-reference", "date", "email"]) }),
      () => ({ required: [...new Set(some(() => pick(KEYS)))] }),
      () => ({ dependentRequired: byKey(() => [pick(KEYS)]) }),
      () => ({ uniqueItems: true }),
    ];
    const applicators = [
      () => ({ properties: byKey(child) }),
      () => ({ properties: byKey(child), additionalProperties: child() }),
      () => ({ patternProperties: { [pick(PATTERNS)]: child() } }),
      () => ({ [pick(["additionalProperties", "unevaluatedProperties", "propertyNames"])]: child() }),
      () => ({ [pick(["items", "unevaluatedItems", "contains"])]: child() }),
      () => ({ prefixItems: some(child) }),
      () => ({ contains: child(), [pick(["minContains", "maxContains"])]: below(3) }),
      () => ({ [pick(["allOf", "anyOf", "oneOf"])]: some(same) }),
      () => ({ [pick(["anyOf", "oneOf"])]: some(same), [pick(["unevaluatedProperties", "unevaluatedItems"])]: false }),
      () => ({ not: same() }),
      () => ({ if: same(), [pick(["then", "else"])]: same() }),
      () => ({ dependentSchemas: byKey(same) }),
    ];
    return pick(depth > 0 && below(3) > 0 ? applicators : leaves)();
  }

  const body = (depth) => Object.assign({}, ...times(1 + below(3), () => keyword(depth)));
  const schema = (depth) => (below(8) === 0 ? below(2) === 0 : body(depth));

  /** One keyword added, replaced or removed, at any depth. */
  function edited(original) {
    const copy = structuredClone(original);
    const places = [copy];
    for (const place of places) forEachSubschema(place, (each) => typeof each === "object" && places.push(each));
    const place = pick(places);
    if (below(2)) delete place[pick(Object.keys(place).filter((key) => key !== "$defs"))];
    if (below(3)) Object.assign(place, keyword(below(2)));
    return copy;
  }

  return { value, edited, schema: () => ({ ...body(2), $defs: { shared: body(1) } }) };
}
