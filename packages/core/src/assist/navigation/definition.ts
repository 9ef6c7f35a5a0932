import { LineIndex, type Place, parsePointer, toPointer } from "@schemafit/syntax";
import { childSchemas } from "../../evaluate/applicable.ts";
import { REFERENCE_KEYWORDS, type ReferenceKeyword } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { settled } from "../../schema/pending.ts";
import { anchorAt } from "../context/anchors.ts";
import { applicableAt } from "../context/narrow.ts";
import { type Spot, spotAt } from "../context/path-at.ts";
import { askSchema, type Subject, unlessFailed } from "../context/schema-of.ts";

const placeOf = ({ site }: SchemaNode): Place | undefined =>
  site.resource.document.place(parsePointer(site.pointer), "key");

function referenced(
  { source, parsed, schemas }: Subject,
  { document, path }: Spot,
  keyword: ReferenceKeyword,
): Promise<SchemaNode | undefined> {
  const file = {
    uri: source.uri,
    name: source.file,
    trust: "document",
    source: { text: parsed.text, document },
  } as const;
  const schema = schemas.fromValue(document.value, file);
  const site = schema.document.find(schema.document.root, toPointer(path.slice(0, -1)));
  return unlessFailed(() => settled(() => site && schema.nodeAt(site).target(keyword)));
}

/** Where a `$ref` leads, or else where the schema declares the key at an offset. */
export async function definitions(subject: Subject, offset: number): Promise<Place[]> {
  const { parsed, source } = subject;
  const anchor = anchorAt(parsed, offset)?.anchor;
  if (anchor) return [{ uri: source.uri, file: source.file, ...new LineIndex(parsed.text).span(anchor.nameRange) }];
  const spot = spotAt(parsed, offset);
  const step = spot?.path.at(-1);
  if (!spot || step === undefined) return [];
  const { document, path } = spot;
  const keyword = REFERENCE_KEYWORDS.find((each) => each === step);
  const target = keyword && (await referenced(subject, spot, keyword));
  const nodes = target
    ? [target]
    : await askSchema(subject, document, ({ root }) => {
        if (path.length === 1 && step === "$schema") return [root];
        const declared = childSchemas(applicableAt(root, document.value, path.slice(0, -1)).likely, step);
        return declared.filter((node) => node.raw !== false);
      });
  return (nodes ?? []).flatMap((node) => placeOf(node) ?? []);
}
