import { placeIn, type Schema, type SchemaLoader, settled } from "@schemafit/core/schema";
import { type Document, JobError, memberOf, type Node } from "@schemafit/syntax";
import { documentAt, type Example, type TestGroup, type TestText } from "./example.ts";
import { inlineSchema } from "./inline-schema.ts";
import { errorsIn } from "./mistakes.ts";

/** What a test file's paths lead to; both are relative to it. */
export interface TestFileContext {
  readonly loader: SchemaLoader;
  schemaAddress(written: string): string;
  /** The files of a path, folder or glob, each with a document at least and no syntax error; or a `JobError`. */
  readFiles(written: string): Promise<TestText[]>;
}

const FORMAT = "schemafit:///schemas/test.schema.json";

const field = (node: Node, key: string): Node | undefined =>
  node.kind === "object" ? memberOf(node, key)?.node : undefined;

function listAt(node: Node | undefined): readonly Node[] {
  return node?.kind === "array" ? node.items : [];
}

function textAt(node: Node, key: string): string | undefined {
  const value = field(node, key)?.value;
  return typeof value === "string" ? value : undefined;
}

async function requireFormat(address: string, text: TestText, document: Document, loader: SchemaLoader): Promise<void> {
  const { root } = await loader.open(address);
  const [first] = await settled(() => errorsIn(text, document, root));
  if (!first) return;
  const { file, line, column, endLine, endColumn, message, help } = first;
  throw new JobError(`this is not a valid test file: ${message}`, {
    help,
    place: { uri: text.uri, file, line, column, endLine, endColumn },
  });
}

/** Gives a failure that has no place of its own that of the path which led to it. */
async function placed<T>(work: Promise<T>, node: Node, { uri, file, parsed }: TestText): Promise<T> {
  return work.catch((error: unknown) => {
    if (!(error instanceof JobError) || error.details.place) throw error;
    throw new JobError(error.message, { ...error.details, place: placeIn({ uri, name: file }, parsed.text, node) });
  });
}

async function examplesOf(
  entry: Node,
  valid: boolean,
  schema: Schema,
  text: TestText,
  around: TestFileContext,
): Promise<Example[]> {
  const [name, data, file] = [textAt(entry, "name"), field(entry, "data"), field(entry, "file")];
  const expected = {
    against: schema.root,
    valid,
    rule: textAt(entry, "rule"),
    pointer: textAt(entry, "pointer"),
    isLikeAFile: true,
  };
  if (data) return [{ ...expected, name: name ?? "", text, document: documentAt(data) }];
  const files = await placed(around.readFiles(String(file?.value)), file ?? entry, text);
  return files.flatMap((each) =>
    each.parsed.documents.map((document) => ({ ...expected, name: name ?? "", text: each, document })),
  );
}

export async function readOwnFormat(text: TestText, document: Document, around: TestFileContext): Promise<TestGroup> {
  const { loader } = around;
  await requireFormat(FORMAT, text, document, loader);
  const root = document.tree();
  const named = field(root, "schema") ?? root;
  const opening =
    typeof named.value === "string"
      ? loader.open(around.schemaAddress(named.value))
      : inlineSchema(named, text, loader);
  const schema = await placed(opening, named, text);
  const lists: Example[][] = [];
  for (const key of ["valid", "invalid"]) {
    for (const entry of listAt(field(root, key)))
      lists.push(await examplesOf(entry, key === "valid", schema, text, around));
  }
  return { schema, examples: lists.flat(), withOwnExamples: field(root, "schemaExamples")?.value !== false };
}

export async function readSuiteFormat(text: TestText, document: Document, loader: SchemaLoader): Promise<TestGroup[]> {
  await requireFormat(`${FORMAT}#/definitions/officialSuite`, text, document, loader);
  const groups: TestGroup[] = [];
  for (const group of listAt(document.tree())) {
    const written = field(group, "schema") ?? group;
    const schema = await placed(inlineSchema(written, text, loader), written, text);
    const examples = listAt(field(group, "tests")).map((test) => ({
      name: [textAt(group, "description"), textAt(test, "description")].filter(Boolean).join(": "),
      text,
      document: documentAt(field(test, "data") ?? test),
      against: schema.root,
      valid: field(test, "valid")?.value === true,
    }));
    groups.push({ schema, examples, withOwnExamples: false });
  }
  return groups;
}
