import type { Diagnostic } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import type { Paint } from "../colour.ts";
import type { Reporter } from "./reporter.ts";

export const placeOf = (file: string, { line, column }: Pick<Diagnostic, "line" | "column">): string =>
  `${printable(file)}:${line}:${column}`;

export function headline(diagnostic: Diagnostic, paint: Paint, place = placeOf(diagnostic.file, diagnostic)): string {
  const { severity, message, rule } = diagnostic;
  return `${paint.bold(place)}: ${paint[severity](severity)}: ${printable(message)} ${paint.dim(`[${printable(rule)}]`)}\n`;
}

export const compact: Reporter = ({ diagnostics }, { paint }) =>
  diagnostics.map((diagnostic) => headline(diagnostic, paint)).join("");
