import { type Diagnostic, excerpter } from "@schemafit/core";
import { mayQuote } from "@schemafit/core/schema";
import { JobError, LineIndex, parseText } from "@schemafit/syntax";
import { type Project, pathOf, withoutFragment } from "@schemafit/workspace";
import { isFile } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import type { Report } from "../../../reporters/reporter.ts";

async function framed(flaw: Diagnostic, project: Project, named: ReadonlySet<string>): Promise<Diagnostic> {
  const { uri } = flaw;
  const path = uri && pathOf(uri);
  // A pipe cannot be read again.
  if (!uri || !path || !isFile(path) || flaw.rule === "load/lock") return flaw;
  // A file under check can name any file as its schema, so the others are shown only as far as it could have them shown.
  const trust = named.has(uri) ? "user" : "document";
  try {
    const text = (await project.host.readSchema(uri, trust))?.text;
    if (!text) return flaw;
    const parsed = await parseText(uri, text);
    if (!mayQuote({ trust, value: parsed.documents[0]?.value ?? null })) return flaw;
    return { ...flaw, excerpt: excerpter(parsed, [], new LineIndex(text))(flaw) };
  } catch (error) {
    if (error instanceof JobError) return flaw;
    throw error;
  }
}

/** Gives code frames to the flaws that were met in local schemas. */
export async function withSchemaFrames(report: Report, inputs: readonly Input[], project: Project): Promise<Report> {
  const assigned = inputs.flatMap(({ path }) => project.describe(path).assigned ?? []);
  const named = new Set(assigned.map(({ uri }) => withoutFragment(uri)));
  const diagnostics: Diagnostic[] = [];
  for (const each of report.diagnostics) diagnostics.push(await framed(each, project, named));
  return { ...report, diagnostics };
}
