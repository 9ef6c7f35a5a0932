import { escapeStep, isObject, own, parsePointer, type Value } from "@schemafit/syntax";
import { splitFragment } from "../uri.ts";

/** A schema that an API description keeps under a name. */
export interface Component {
  readonly name: string;
  readonly pointer: string;
  readonly raw: Value;
}

const FOLDERS = ["/components/schemas", "/definitions"];

export const valueAt = (root: Value, pointer: string): Value | undefined =>
  parsePointer(pointer).reduce<Value | undefined>((value, step) => own(value, step), root);

/** The pointer of a reference within its own document. */
export const localPointer = (reference: Value | undefined): string | undefined =>
  typeof reference === "string" && reference.startsWith("#/") ? splitFragment(reference)[1] : undefined;

export function componentsOf(root: Value): Component[] {
  return FOLDERS.flatMap((folder) => {
    const held = valueAt(root, folder);
    const entries = Object.entries(isObject(held) ? held : {});
    return entries.map(([name, raw]) => ({ name, pointer: `${folder}/${escapeStep(name)}`, raw }));
  });
}

/** Whether a schema begins at this place of an API description, given that the place is inside no other schema. */
export const startsSchema = (pointer: string): boolean =>
  /^\/(?:components\/schemas|definitions)\/[^/]*$|\/(?:schema|itemSchema|payload)$/.test(pointer);
