import { equal, type Path, type Range, type Value, valueAt } from "@schemafit/syntax";
import type { Schema } from "../../schema/schema.ts";
import { anchorAt, contentOf } from "../context/anchors.ts";
import { descriptionOf, type Facts, factsOf, type ListedValue, type Prose } from "../context/facts.ts";
import { listedNames } from "../context/key-names.ts";
import { applicableAt, applicableTo, UNKNOWN, withValueAt } from "../context/narrow.ts";
import { spotAt, usesOf } from "../context/path-at.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";

const MOST_USES = 12;
const MOST_DETAILS = 4;

interface About {
  readonly facts?: Facts;
  /** Further descriptions: of `allOf` parts, and of the value's union branch or of each branch while the value fits none. */
  readonly details?: readonly Prose[];
  /** Of the listed values, the one that is written there. */
  readonly current?: ListedValue;
  /** The file that says all this. */
  readonly schema?: { readonly name: string; readonly uri: string };
}

export interface Hover extends About {
  readonly range: Range;
  /** What a YAML alias stands for. */
  readonly content?: Prose;
}

function about(schema: Schema, root: Value, path: Path): About | undefined {
  const [written, step] = [valueAt(root, path), path.at(-1)];
  const chosen = applicableAt(schema.root, root, path);
  // The reader wants to know what else could stand there, so a tag does not pick its own branch.
  const open = typeof written === "object" ? root : withValueAt(root, path, UNKNOWN);
  const any = step === undefined ? chosen : applicableTo(applicableAt(schema.root, open, path.slice(0, -1)), step);
  const [all, own] = [factsOf(any), factsOf(chosen)];
  const current = all.values.find(({ value }) => equal(value, written));
  const describing = chosen.sure.filter(descriptionOf);
  const isNew = (prose: Prose | undefined): boolean => prose?.text !== current?.description?.text;
  const isOfAValue = all.values.some(({ description }) => description?.text === all.description?.text);
  const description =
    own.description && isNew(own.description) ? own.description : isOfAValue ? undefined : all.description;
  const nameDescription = typeof step === "string" ? listedNames(any.parent?.likely ?? []).get(step) : undefined;
  const isNarrowed = chosen.sure.length > any.sure.length;
  const title = own.title ?? (isNarrowed ? undefined : all.title);
  const facts: Facts = {
    ...own,
    title: title === current?.description?.text ? undefined : title,
    description: (!own.description && isNarrowed ? undefined : description) ?? nameDescription,
    itemValues: all.types.includes("array") ? factsOf(applicableTo(any, 0)).values : undefined,
    default: own.default ?? all.default,
    types: all.types,
    values: all.values,
  };
  const source =
    describing[0] ??
    chosen.likely.findLast((node) => node.raw !== false && node.raw !== true) ??
    (nameDescription && any.parent?.likely[0]);
  if (
    !source ||
    (!facts.title &&
      !facts.description &&
      facts.types.length + facts.bounds.length + facts.examples.length === 0 &&
      facts.default === undefined &&
      facts.deprecation === undefined)
  )
    return undefined;
  const { name, uri } = source.site.resource.document.file;
  const branches = (isNarrowed ? describing : chosen.likely).filter((node) => !any.sure.includes(node));
  const parts = any.sure.flatMap((node) => node.children("allOf"));
  const shown = new Set([facts.description, ...all.values.map((each) => each.description)].map((each) => each?.text));
  const details = [...parts, ...branches]
    .flatMap((node) => descriptionOf(node) ?? [])
    .filter(({ text }) => !shown.has(text) && shown.add(text));
  return { facts, details: details.slice(0, MOST_DETAILS), current, schema: { name, uri } };
}

/** What the schema says of the key or scalar at an offset, and what an alias there stands for. */
export async function hover(subject: Subject, offset: number): Promise<Hover | undefined> {
  const { parsed } = subject;
  const named = anchorAt(parsed, offset);
  const content = named && named.range !== named.anchor.nameRange ? contentOf(named.anchor, parsed.text) : undefined;
  const spot = spotAt(parsed, offset);
  const found =
    spot &&
    (await askSchema(subject, spot.document, (schema) => {
      const at = (path: Path): About | undefined => about(schema, spot.document.value, path);
      return at(spot.path) ?? usesOf(spot, parsed).slice(0, MOST_USES).map(at).find(Boolean);
    }));
  const range = spot?.range ?? named?.range;
  return range && (found || content) ? { ...found, content, range } : undefined;
}
