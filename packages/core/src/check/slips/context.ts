import { type Finding, locate, type Parsed, type Path } from "@schemafit/syntax";
import { declaredSchemas } from "../../evaluate/applicable.ts";
import { settingFor } from "../../explain/wording/secrets.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Inspection } from "../inspect.ts";
import { type Entry, entriesOf, entryAt, pathOf } from "./entries.ts";
import { type Outline, outlineOf } from "./yaml/outline.ts";

/** One document of an inspected text, with its schema. What asks the schema may throw `Pending`. */
export class SlipContext {
  readonly parsed: Parsed;
  #entries: readonly Entry[] | undefined;
  #outline: Outline | undefined;

  constructor(
    readonly text: string,
    readonly inspection: Inspection,
    readonly index: number,
  ) {
    this.parsed = inspection.parsed;
  }

  get isDamaged(): boolean {
    return this.parsed.documents[this.index]?.damaged ?? true;
  }

  get entries(): readonly Entry[] {
    const document = this.parsed.documents[this.index];
    this.#entries ??= document ? entriesOf(document.tree()) : [];
    return this.#entries;
  }

  /** For YAML. */
  get outline(): Outline {
    this.#outline ??= outlineOf(this.text, this.parsed.documents[this.index] ?? { start: 0, end: this.text.length });
    return this.#outline;
  }

  get schema(): SchemaNode | undefined {
    return this.inspection.schemas[this.index]?.root;
  }

  /** The entry that a finding is about. */
  subjectOf({ path, range, rule }: Finding): Entry | undefined {
    const root = this.entries[0]?.node;
    if (!path || !root || rule.startsWith("syntax/")) return entryAt(this.entries, range.start);
    const { node } = locate(root, path);
    return this.entries.find((entry) => entry.node === node);
  }

  /** Every subschema that may apply at `path`, whichever branches are meant. */
  schemasAt(path: Path): readonly SchemaNode[] {
    return this.schema ? settingFor(this.schema).schemasAt(path) : [];
  }

  declares(path: Path, key: string): boolean {
    return this.schemasAt(path).some((node) => declaredSchemas(node, key).some(({ raw }) => raw !== false));
  }

  /** By name: a pattern may well take any key, and so does not show that this one belongs. */
  names(path: Path, key: string): boolean {
    return this.schemasAt(path).some((node) => (node.property(key)?.raw ?? false) !== false);
  }

  /** Whether the schema names the type, or has the keywords that only make sense for it. */
  expects(path: Path, type: "object" | "array" | "string"): boolean {
    const hint = { object: "properties", array: "items", string: "pattern" }[type];
    return this.schemasAt(path).some((node) => [node.get("type")].flat().includes(type) || node.get(hint));
  }

  /** How many of the document's keys the schema names; one that only a pattern covers counts half, and a stranger among named keys against. */
  knownKeys(): number {
    if (!this.schema) return 0;
    let known = 0;
    for (const { member, parent } of this.entries) {
      const path = member && pathOf(parent);
      if (!path) continue;
      if (this.declares(path, member.key)) known += this.names(path, member.key) ? 1 : 0.5;
      else if (this.schemasAt(path).some((node) => node.get("properties"))) known -= 0.25;
    }
    return known;
  }
}

export function documentAt({ documents }: Parsed, offset: number): number {
  return Math.max(
    0,
    documents.findLastIndex(({ start }) => start <= offset),
  );
}
