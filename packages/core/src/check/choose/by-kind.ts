import { type Document, JobError, type Parsed } from "@schemafit/syntax";
import type { KindSchema, Subject } from "../../kinds/kind.ts";
import { KINDS, recognise, recogniseBySchema } from "../../kinds/kinds.ts";
import type { SchemaLoader } from "../../load/loader.ts";
import type { RecognisedKind } from "../../model/kind.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import { catalogLoader } from "./chosen.ts";
import { isExcusable, unusable, withWayOut } from "./unusable.ts";

type SourceInfo = Subject["source"];
type KindChoice = SchemaChoice & { readonly asksCatalogs?: boolean };

export function subjectOf(source: SourceInfo, parsed: Parsed, document: Document, loader: SchemaLoader): Subject {
  const path = `/${source.pathInProject ?? source.uri.slice(source.uri.lastIndexOf("/") + 1)}`;
  return { source, path, parsed, document, loader };
}

async function schemaOf(kind: RecognisedKind, subject: Subject): Promise<KindSchema | undefined> {
  const { schema, usualPath, partOfSchema } = KINDS[kind.name];
  // The loader that will open the choice, so that nothing is read twice.
  const loader = catalogLoader(subject.loader);
  if (schema) return schema({ ...subject, loader });
  const { candidates, neighbours } = subject.source;
  if (!candidates) return undefined;
  // A team's catalog may have its own entry for this very file.
  const byName = (await candidates()).find(({ general, broad }) => !general && !broad);
  if (byName && !partOfSchema) return undefined;
  const path = usualPath?.(subject.document.value, subject);
  const entry = byName ?? (path === undefined ? undefined : await neighbours?.catalogSchema(path));
  if (!entry) return undefined;
  const { uri, trust = "remote" } = entry;
  const part =
    partOfSchema && !uri.includes("#")
      ? partOfSchema(subject.document.value, (await loader.open(uri, trust)).document.file.value)
      : undefined;
  return { uri: part ? `${uri}#${part}` : uri, trust };
}

async function byKind(kind: RecognisedKind, subject: Subject): Promise<KindChoice | undefined> {
  const none = { trust: "user", by: "nothing" } as const;
  try {
    const found = await schemaOf(kind, subject);
    if (found?.uri !== undefined) return { ...found, by: "kind", reason: `the kind of file (${kind.title})` };
    return found && { ...none, reason: found.missing, asksCatalogs: found.asksCatalogs };
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    if (/^load\/(?:catalog|config)$/.test(error.details.rule ?? "")) return { ...none, reason: "", failure: error };
    const isExcused = isExcusable(error, subject.loader);
    if (!isExcused) return { ...none, reason: "", failure: withWayOut(error) };
    return {
      ...none,
      reason: unusable(`the schema for ${kind.title}`, error, subject.loader),
      unchecked: "unavailable",
    };
  }
}

async function fitsKind({ uri, trust }: SchemaChoice, kind: RecognisedKind, subject: Subject): Promise<boolean> {
  const { fits } = KINDS[kind.name];
  if (!fits || uri === undefined) return true;
  try {
    return await fits(subject.document.value, await catalogLoader(subject.loader).open(uri, trust));
  } catch (error) {
    // The check says why the schema cannot be had.
    if (error instanceof JobError) return true;
    throw error;
  }
}

/**
 * Completes the choices that the user and the file have made: each document gets its kind, then the schema of that
 * kind, and last what `byCatalogs` says.
 */
export async function withKinds(
  source: SourceInfo,
  parsed: Parsed,
  loader: SchemaLoader,
  named: readonly (SchemaChoice | undefined)[],
  byCatalogs: (documents: Document[]) => Promise<SchemaChoice>,
): Promise<SchemaChoice[]> {
  const subjects = parsed.documents.map((document) => subjectOf(source, parsed, document, loader));
  const kinds = subjects.map(recognise);
  const choices: (KindChoice | undefined)[] = [...named];
  await Promise.all(
    subjects.flatMap((subject, at) => {
      const kind = kinds[at];
      return kind && !named[at] ? byKind(kind, subject).then((choice) => choices.splice(at, 1, choice)) : [];
    }),
  );
  const isOpen = (choice: KindChoice | undefined): boolean => !choice || choice.asksCatalogs === true;
  const fallback = choices.some(isOpen) && (await byCatalogs(parsed.documents.filter((_, at) => isOpen(choices[at]))));
  for (const [at, own] of choices.entries()) {
    const [subject, kind] = [subjects[at], kinds[at]];
    if (!fallback || !isOpen(own) || (own && fallback.uri === undefined && !fallback.failure)) continue;
    if (!own || !subject || !kind || (await fitsKind(fallback, kind, subject))) choices[at] = fallback;
  }
  return choices.map((own, at): SchemaChoice => {
    const choice = own ?? { trust: "user", by: "nothing", reason: "" };
    const subject = subjects[at];
    const kind =
      kinds[at] ?? (subject && choice.uri !== undefined ? recogniseBySchema(subject, choice.uri) : undefined);
    return kind ? { ...choice, kind } : choice;
  });
}
