import { equal, type Path, type Range, type Value, valueAt } from "@schemafit/syntax";
import type { Schema } from "../../schema/schema.ts";
import { anchorAt, contentOf } from "../context/anchors.ts";
import { descriptionOf, type Facts, factsOf, type ListedValue, type Prose } from "../context/facts.ts";
import { applicableAt, applicableTo, UNKNOWN, withValueAt } from "../context/narrow.ts";
import { spotAt, usesOf } from "../context/path-at.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";

const MOST_USES = 12;

interface About {
  readonly facts?: Facts;
  /** Of the union branch that the value belongs to, where the key has a description of its own. */
  readonly branch?: Prose;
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
  const branches = describing.filter((node) => !any.sure.includes(node)).map(descriptionOf);
  const facts: Facts = {
    ...own,
    title: own.title ?? (chosen.sure.length > any.sure.length ? undefined : all.title),
    description: !own.description && chosen.sure.length > any.sure.length ? undefined : description,
    default: own.default ?? all.default,
    types: all.types,
    values: all.values,
  };
  const source = describing[0] ?? chosen.likely.findLast((node) => node.raw !== false && node.raw !== true);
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
  const branch = branches.find((each) => each?.text !== facts.description?.text && isNew(each));
  return { facts, branch, current, schema: { name, uri } };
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
