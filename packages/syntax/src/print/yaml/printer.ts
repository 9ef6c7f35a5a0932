import type { List, Mapping, Written } from "../../parse/yaml/written.ts";
import type { FormatOptions } from "../options.ts";
import type { SourceLayout } from "../source-layout.ts";

export interface Printer {
  readonly source: SourceLayout;
  readonly options: FormatOptions;
  readonly step: string;
}

/** The node's anchor and tag, in the order they are written. */
export function propertiesOf({ source }: Printer, { properties }: Written): string {
  if (!properties) return "";
  const written = [properties.anchor, properties.tag].filter((each) => each !== undefined);
  return written
    .sort((a, b) => a.start - b.start)
    .map((each) => source.slice(each))
    .join(" ");
}

export const isBlock = (node: Written): node is (List | Mapping) & { flow: false } =>
  (node.kind === "list" || node.kind === "mapping") && !node.flow;

export const spaced = (...parts: string[]): string => parts.filter(Boolean).join(" ");
