import type { Node, Parsed } from "../../parse/document.ts";
import type { Finding } from "../../parse/finding.ts";
import type { Value } from "../../value/value.ts";
import { finishLines, requireValid, verify } from "../guard.ts";
import { type FormatOptions, stepOf, yamlStepOf } from "../options.ts";
import { type ConvertibleData, type Data, refuse, type Target, toData } from "./data.ts";
import { toJson } from "./to-json.ts";
import { toToml } from "./to-toml.ts";
import { toBlockYaml, toFlowYaml } from "./to-yaml.ts";

export type Converted = { readonly text: string } | { readonly obstacles: readonly Finding[] };

/** The documents in another syntax, without comments and with aliases expanded; or what that syntax cannot hold. */
export async function convertText(parsed: Parsed, target: Target, options: FormatOptions): Promise<Converted> {
  requireValid(parsed);
  const reading: ConvertibleData = { text: parsed.text, target, sortKeys: options.sortKeys, obstacles: new Map() };
  const roots = rootsFor(parsed, target);
  const data = target === "toml" && !fitsOneTable(roots, reading) ? [] : roots.map((root) => toData(root, reading));
  if (reading.obstacles.size > 0)
    return { obstacles: [...reading.obstacles.values()].sort((a, b) => a.range.start - b.range.start) };

  const values: Value[] = roots.map((root) => root.value);
  const asList = target === "json" && (parsed.syntax === "jsonl" || roots.length > 1);
  const documents = asList ? [data] : data;
  const written = documents.map((document) => write(document, target, options)).join(target === "yaml" ? "---\n" : "");
  const text = finishLines(written, parsed, target, options);
  if (documents.length > 0) await verify(text, target, asList ? [values] : values, []);
  return { text };
}

/** A file that is one list gives JSON Lines an item for each line. */
function rootsFor({ documents, syntax }: Parsed, target: Target): readonly Node[] {
  const roots = documents.map((document) => document.tree());
  return target === "jsonl" && syntax !== "jsonl" && roots.length === 1 && roots[0]?.kind === "array"
    ? roots[0].items
    : roots;
}

function fitsOneTable([first, second]: readonly Node[], reading: ConvertibleData): boolean {
  const culprit = second ?? (first?.kind === "object" ? undefined : first);
  if (!culprit) return true;
  const range = { start: culprit.start, end: Math.min(culprit.start + 1, culprit.end) };
  if (second) refuse(reading, range, "a second document");
  else refuse(reading, range, "a document that is not a mapping", "put the value under a key");
  return false;
}

function write(data: Data, target: Target, options: FormatOptions): string {
  if (target === "toml") return data instanceof Map ? toToml(data, options) : "";
  if (target === "yaml") return `${options.compact ? toFlowYaml(data) : toBlockYaml(data, yamlStepOf(options))}\n`;
  return `${toJson(data, options.compact || target === "jsonl" ? undefined : stepOf(options))}\n`;
}
