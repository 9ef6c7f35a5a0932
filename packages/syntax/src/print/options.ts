export interface FormatOptions {
  /** Spaces for each level, 2 by default. YAML cannot be indented with tabs, and takes 2 spaces instead. */
  readonly indent?: number | "tab";
  readonly compact?: boolean;
  readonly sortKeys?: boolean;
  /** By default, the one that the text has. */
  readonly lineEnd?: string;
  /** Only `false` counts, and not for YAML or JSON Lines, whose last line end matters to other readers. */
  readonly finalNewline?: boolean;
}

export const WIDEST_INDENT = 16;

export const stepOf = ({ indent = 2 }: FormatOptions): string => (indent === "tab" ? "\t" : " ".repeat(indent));

/** A block of text states its indentation with one digit. */
export const yamlStepOf = ({ indent = 2 }: FormatOptions): string =>
  " ".repeat(indent === "tab" || indent < 1 ? 2 : Math.min(indent, 9));

export const compareKeys = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
