import { chooseSchemas, errataOf, metaSchemaOf, openChosen, type SchemaChoice, type Source } from "@schemafit/core";
import { isRemote } from "@schemafit/core/schema";
import { JobError, LineIndex, parseText, type Syntax } from "@schemafit/syntax";
import { isInside, relativePath } from "./paths.ts";
import type { Project } from "./project-types.ts";

/** The schema of the documents from one line on, up to the next answer. */
export interface Answer {
  readonly line: number;
  /** As shown to the user. */
  readonly schema?: string;
  readonly reason: string;
  /** The kind of file, which also says how it is read. */
  readonly kind?: SchemaChoice["kind"];
  /** The mirrored, vendored or cached copy of a remote schema. */
  readonly copy?: string;
  readonly problem?: string;
  /** The corrections that are in force in a catalog's schema. */
  readonly errata?: readonly { readonly summary: string; readonly evidence: readonly string[] }[];
}

function whyNone(
  { configPath, settings }: Project,
  { assigned, candidates }: Source,
  { unchecked }: SchemaChoice,
): string {
  const config = configPath ? relativePath(settings.cwd, configPath) : undefined;
  const entries = assigned?.length ? `no "when" in ${config} holds` : `no entry of ${config} matches`;
  const catalogs = unchecked
    ? "the catalog could not be had"
    : candidates
      ? "no catalog entry matches"
      : "no catalog is in use";
  return `${config ? entries : "there is no config"}, the file names none, and ${catalogs}`;
}

async function stateOf(
  uri: string,
  choice: SchemaChoice,
  project: Project,
): Promise<Pick<Answer, "copy" | "problem" | "errata">> {
  try {
    const errata = errataOf(await openChosen(project.checker.schemas, choice, uri)).map(({ summary, evidence }) => ({
      summary,
      evidence: evidence.map(({ url }) => url),
    }));
    const copy = isRemote(uri) ? await project.localPathOf(uri) : undefined;
    return {
      copy: copy && (isInside(project.projectRoot, copy) ? relativePath(project.settings.cwd, copy) : copy),
      errata: errata.length > 0 ? errata : undefined,
    };
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    const { place } = error.details;
    return { problem: (place ? `${place.file}:${place.line}:${place.column}: ` : "") + error.message };
  }
}

/** The choice that `check` makes for a text, with its reasons. Throws a `JobError` when none can be made. */
export async function whichSchemas(project: Project, source: Source): Promise<{ syntax: Syntax; schemas: Answer[] }> {
  const { checker, host } = project;
  const parsed = await parseText(source.uri, source.text, source.syntax);
  const lines = new LineIndex(source.text);
  const schemas: Answer[] = [];
  for (const [index, choice] of (await chooseSchemas(source, parsed, checker.schemas)).entries()) {
    if (choice.failure) throw choice.failure;
    const document = parsed.documents[index];
    const metaSchema = document && choice.by !== "assignment" ? metaSchemaOf(document, checker.options) : undefined;
    const uri = metaSchema ?? choice.uri;
    const schema = uri && (host.displayName?.(uri) ?? uri);
    const reason =
      (choice.reason || whyNone(project, source, choice)) + (metaSchema ? ", which makes it a schema" : "");
    const last = schemas.at(-1);
    if (last?.reason === reason && last.schema === schema && last.kind?.name === choice.kind?.name) continue;
    const line = lines.lineAt(document?.tree().start ?? 0);
    schemas.push({ line, schema, reason, kind: choice.kind, ...(uri && (await stateOf(uri, choice, project))) });
  }
  return { syntax: parsed.syntax, schemas };
}
