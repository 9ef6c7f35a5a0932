import { printable } from "@schemafit/syntax";
import { isTerminal } from "./colour.ts";

/** Spells out what a terminal would obey, but for tabs and line ends. JSON stays JSON, with the same value. */
export const printableLines = (text: string): string => text.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);

/** Data for standard output: a pipe or a file gets it as it is. */
export const forOutput = (text: string): string => (isTerminal(1) ? printableLines(text) : text);
