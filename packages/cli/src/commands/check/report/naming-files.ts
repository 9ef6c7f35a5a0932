import { resolve } from "node:path";
import { type Diagnostic, namedSchemas } from "@schemafit/core";
import { JobError, LineIndex, parseText, type Span } from "@schemafit/syntax";
import { isInside, type Project, relativePath, withoutFragment } from "@schemafit/workspace";
import { isFile, readTextFile } from "@schemafit/workspace/files";
import { isAddress } from "../../../reporters/ci.ts";
import { placeOf } from "../../../reporters/compact.ts";
import { byPlace } from "../../../reporters/report-of.ts";
import type { Report } from "../../../reporters/reporter.ts";

type Place = Span & Pick<Diagnostic, "file" | "unplaced">;

const START = { line: 1, column: 1, endLine: 1, endColumn: 1, unplaced: true } as const;

/** Nothing for standard input or a pipe, which cannot be read again. */
function textOf(path: string): string | undefined {
  try {
    return isFile(path) ? readTextFile(path).text : undefined;
  } catch (error) {
    if (error instanceof JobError) return undefined;
    throw error;
  }
}

function placeInConfig(uri: string, { configPath, projectRoot, settings }: Project): Place | undefined {
  const text = configPath && isInside(projectRoot, configPath) ? textOf(configPath) : undefined;
  const written = JSON.stringify(uri);
  const start = text?.indexOf(written) ?? -1;
  if (!configPath || !text || start < 0) return undefined;
  const span = new LineIndex(text).span({ start, end: start + written.length });
  return { file: relativePath(settings.cwd, configPath), ...span };
}

/** Where the schema of a file is named: in the config, in the file's own `$schema`, or nowhere in particular. */
async function namingPlace(file: string, flawed: string, project: Project): Promise<Place> {
  const path = resolve(project.settings.cwd, file);
  const source = project.describe(path);
  const text = source.assigned?.some(({ when }) => !when) ? "" : (textOf(path) ?? "");
  const named = namedSchemas(source, await parseText(source.uri, text, source.syntax)).filter((each) => each?.uri);
  // With no direct match, the flaw is in a schema that the named one refers to.
  const choice = named.find((each) => withoutFragment(each?.uri ?? "") === flawed) ?? named[0];
  if (choice?.range) return { file, ...new LineIndex(text).span(choice.range()) };
  return (choice?.uri && !project.settings.schema && placeInConfig(choice.uri, project)) || { file, ...START };
}

const keyOf = (flaw: Diagnostic): string => `${placeOf(flaw.file, flaw)} ${flaw.message}`;

/**
 * Moves each flaw in a remote schema to the file that names the schema, since no editor or CI service can show a place
 * at an address. With `onlyInProject`, a flaw in a local schema outside the project moves too.
 */
export async function onNamingFiles(report: Report, project: Project, onlyInProject: boolean): Promise<Report> {
  const { projectRoot, settings } = project;
  const isOutside = (file: string): boolean => !isInside(projectRoot, resolve(settings.cwd, file));
  const moved = new Map<string, Diagnostic>();
  const files: Report["files"][number][] = [];
  for (const result of report.files) {
    const diagnostics: Diagnostic[] = [];
    for (const flaw of result.diagnostics) {
      const { uri, file, severity, rule, message, help } = flaw;
      if (uri && (isAddress(file) || (onlyInProject && isOutside(file))) && !moved.has(keyOf(flaw))) {
        const place = await namingPlace(result.file, uri, project);
        moved.set(keyOf(flaw), { ...place, severity, rule, message: `${placeOf(file, flaw)}: ${message}`, help });
      }
      diagnostics.push((uri && moved.get(keyOf(flaw))) || flaw);
    }
    files.push(diagnostics.length > 0 ? { ...result, diagnostics } : result);
  }
  const diagnostics = report.diagnostics.map((each) => (each.uri && moved.get(keyOf(each))) || each);
  return { ...report, files, diagnostics: diagnostics.sort(byPlace) };
}
