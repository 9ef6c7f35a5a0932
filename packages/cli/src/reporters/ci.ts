import { posix } from "node:path";
import type { Diagnostic } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import { placeOf } from "./compact.ts";
import type { ReportContext } from "./reporter.ts";

/** A diagnostic may lie in a remote schema, and then its `file` is an address. */
export const isAddress = (file: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(file);

export const pathInCheckout = (file: string, { folderInCheckout }: ReportContext): string =>
  folderInCheckout === "." || isAddress(file) || posix.isAbsolute(file) ? file : posix.join(folderInCheckout, file);

/** The lines below a message, for formats that have no field for them. */
export function detailLines({ file, related = [], help }: Diagnostic): string[] {
  const notes = related.map((place) => `note: ${printable(place.message)} (${placeOf(file, place)})`);
  return help ? [...notes, `help: ${printable(help)}`] : notes;
}
