import { own, type Value } from "@schemafit/syntax";

/** The `$comment` of a condition that an erratum has put around a schema's keywords. */
export const ADDED = "schemafit erratum";

/** Where a keyword of a corrected schema stands in the schema as it is published. */
export function publishedPointer(root: Value, pointer: string): string {
  const kept: string[] = [];
  let value: Value | undefined = root;
  let isInCondition = false;
  for (const step of pointer.split("/").slice(1)) {
    value = own(value, step.replaceAll("~1", "/").replaceAll("~0", "~"));
    // The condition is three steps: `allOf`, an index and `else`.
    if (own(value, "$comment") === ADDED) kept.pop();
    else if (!isInCondition) kept.push(step);
    isInCondition = own(value, "$comment") === ADDED;
  }
  return ["", ...kept].join("/");
}
