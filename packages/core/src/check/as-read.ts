import { asYaml11, type Document, declaredYamlVersion, type Finding, type Parsed, valueAt } from "@schemafit/syntax";
import type { Kind, Subject, Validate } from "../kinds/kind.ts";
import { KINDS } from "../kinds/kinds.ts";
import type { SchemaLoader } from "../load/loader.ts";
import type { YamlVersion } from "../model/kind.ts";
import type { SchemaChoice } from "../model/schema-choice.ts";
import type { Schema } from "../schema/schema.ts";
import { subjectOf } from "./choose/by-kind.ts";

/** The version that the file's reader uses, if the file, the config or its kind tells. */
export function yamlVersionOf(
  source: Subject["source"],
  parsed: Parsed,
  document: Document,
  { kind }: SchemaChoice,
): YamlVersion | undefined {
  if (parsed.syntax !== "yaml") return undefined;
  const ofKind = kind && KINDS[kind.name].yaml11 && "1.1";
  return declaredYamlVersion(parsed.text, document) ?? source.reading?.yaml ?? ofKind;
}

/** The text as it parses when the config's placeholders count as values. */
export async function parsedWithPlaceholders({ reading }: Subject["source"], parsed: Parsed): Promise<Parsed> {
  if (parsed.problems.length === 0 || parsed.refusal || !reading?.placeholders?.length) return parsed;
  return (await import("../kinds/bare-placeholders.ts")).withBarePlaceholders(parsed, reading.placeholders);
}

async function withoutPlaceholders(subject: Subject, kind: Kind | undefined): Promise<Document> {
  const { document, parsed, source } = subject;
  const samples = source.reading?.placeholders ?? [];
  if (!kind?.placeholder && samples.length === 0) return document;
  const placeholders = await import("../kinds/placeholders.ts");
  const tests = samples.map(placeholders.placeholderTest);
  const holds = (text: string): boolean => kind?.placeholder?.test(text) || tests.some((test) => test(text));
  return placeholders.withoutPlaceholders(document, parsed.text, holds);
}

/** Most documents are valid as they stand, so the tool's way of reading is tried only on the others. */
async function schemaFindings(
  subject: Subject,
  kind: Kind | undefined,
  schema: Schema,
  validate: Validate,
): Promise<readonly Finding[]> {
  const plain = kind?.isAlwaysReread ? undefined : await validate(subject.document, schema);
  if (plain?.length === 0) return plain;
  const reader = await kind?.reader?.();
  const filled = await withoutPlaceholders(subject, kind);
  const reread = (await reader?.reread?.({ ...subject, document: filled }, schema)) ?? filled;
  const findings = plain && reread === subject.document ? plain : await validate(reread, schema);
  return (findings.length > 0 && (await reader?.review?.(findings, subject, reread))) || findings;
}

/** "must be a string, but is the boolean false" is a riddle beside a `no`. */
function withVersionHint(finding: Finding, written: Document, read: Document): Finding {
  const [before, after] = [written, read].map(({ value }) => valueAt(value, finding.path ?? []));
  if (finding.rule !== "schema/type" || typeof before !== "string" || typeof after !== "boolean") return finding;
  return { ...finding, message: `${finding.message}, as YAML 1.1 reads ${before}` };
}

/** What the schema, and the tool that owns the file, have against a document as that tool reads it. */
export async function checkAsRead(
  { source, parsed, loader }: { source: Subject["source"]; parsed: Parsed; loader: SchemaLoader },
  written: Document,
  choice: SchemaChoice,
  schema: Schema | undefined,
  validate: Validate,
): Promise<readonly Finding[]> {
  const kind = choice.kind && KINDS[choice.kind.name];
  const isOld = yamlVersionOf(source, parsed, written, choice) === "1.1";
  const document = isOld ? asYaml11(written, parsed.text, kind?.yaml11) : written;
  const subject = subjectOf(source, parsed, document, loader);
  const found = schema ? await schemaFindings(subject, kind, schema, validate) : [];
  const findings = document === written ? found : found.map((each) => withVersionHint(each, written, document));
  if (!kind?.reader || choice.by === "assignment") return findings;
  const taken = new Set(findings.map(({ range }) => range.start));
  const own = (await (await kind.reader()).inspect?.(subject, validate)) ?? [];
  return [...findings, ...own.filter(({ range }) => !taken.has(range.start))];
}
