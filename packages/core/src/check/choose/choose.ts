import { type Document, equal, type Parsed, parsePointer, valueAt } from "@schemafit/syntax";
import type { SchemaLoader } from "../../load/loader.ts";
import { type Assignment, NO_SCHEMA, type Source } from "../../model/options.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import { dialectAt } from "../../schema/dialect.ts";
import { withKinds } from "./by-kind.ts";
import { addressIn, type DeclaredSchema, isUninstalled, schemaDeclarations } from "./declared-schema.ts";
import { byCatalogs } from "./from-catalogs.ts";
import { metaSchemaByName } from "./named-as-schema.ts";
import { isTemplate } from "./template.ts";

type SourceInfo = Omit<Source, "text">;

const NOTHING: SchemaChoice = { trust: "user", by: "nothing", reason: "" };
const TEMPLATE: SchemaChoice = {
  ...NOTHING,
  by: "template",
  unchecked: "template",
  reason: "a template cannot be checked until it is rendered",
};

function holds({ when = {} }: Assignment, document: Document | undefined): boolean {
  return Object.entries(when).every(([key, values]) => {
    const actual = document && valueAt(document.value, key.startsWith("/") ? parsePointer(key) : [key]);
    return values.some((value) => equal(value, actual));
  });
}

function byDeclaration({ reference, how, range }: DeclaredSchema, source: SourceInfo): SchemaChoice {
  if (how === "comment" && reference === "none") return { ...NOTHING, reason: "a comment turns the schema off" };
  if (reference.startsWith("vscode://")) return { ...NOTHING, reason: `only VS Code has the schema ${reference}` };
  const uri = addressIn(reference, source.uri);
  return { uri, trust: "document", by: "document", reason: `the file's own ${how}`, range };
}

/** What the user or the file says of each document, before any catalog is asked. */
export function namedSchemas(source: SourceInfo, parsed: Parsed): (SchemaChoice | undefined)[] {
  const declarationOf = schemaDeclarations(parsed);
  return (parsed.documents.length > 0 ? parsed.documents : [undefined]).map((document) => {
    const assigned = source.assigned?.find((assignment) => holds(assignment, document));
    if (assigned?.uri === NO_SCHEMA)
      return { trust: "user", by: "assignment", reason: `${assigned.reason} says "none"` };
    if (assigned) return { uri: assigned.uri, trust: "user", by: "assignment", reason: assigned.reason };
    const declared = declarationOf(document);
    return declared && !isUninstalled(declared, source) ? byDeclaration(declared, source) : undefined;
  });
}

async function byName(
  source: SourceInfo,
  parsed: Parsed,
  unnamed: Document[],
  schemas: SchemaLoader,
): Promise<SchemaChoice> {
  const fallback = await byCatalogs(source, parsed, unnamed, schemas);
  // SchemaStore gives every `*.schema.json` draft 7, which need not be the draft that it is read in.
  const isFree = !fallback.failure && (fallback.uri === undefined || dialectAt(fallback.uri) !== undefined);
  const uri = isFree ? metaSchemaByName(source.uri, unnamed[0], schemas.options.dialect) : undefined;
  return uri ? { uri, trust: "user", by: "name", reason: "the file is named as a schema" } : fallback;
}

/** Whoever gives a file a schema outright says that it is a document. */
const mayBeTemplate = ({ assigned }: SourceInfo, { text, problems, syntax }: Parsed): boolean =>
  !assigned?.some(({ uri, when }) => !when && uri !== NO_SCHEMA) &&
  (problems.length > 0 || syntax === "yaml") &&
  (/\{[{%]|<%/.test(text) || (problems.length > 0 && /@[\w.-]{1,80}@/.test(text)));

/** One choice for each document; just one for a template, or a file with no document. First match wins. */
export async function chooseSchemas(
  source: SourceInfo,
  parsed: Parsed,
  schemas: SchemaLoader,
): Promise<SchemaChoice[]> {
  if (mayBeTemplate(source, parsed) && isTemplate(source.pathInProject ?? source.uri, parsed)) return [TEMPLATE];
  return withKinds(source, parsed, schemas, namedSchemas(source, parsed), (unnamed) =>
    byName(source, parsed, unnamed, schemas),
  );
}
