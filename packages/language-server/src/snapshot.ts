import { type FileResult, levelOf, namedSchemas, resultOf, type Source } from "@schemafit/core";
import type { Subject } from "@schemafit/core/assist";
import { isMarkdownName, lazyTree, type Node, type Parsed, parseFrontMatter, parseText } from "@schemafit/syntax";
import { once, type Project } from "@schemafit/workspace";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isMarkdownLanguage, syntaxOfLanguage } from "./languages.ts";
import { Positions } from "./positions.ts";
import type { ProjectRoot } from "./project-roots.ts";
import type { OpenProject } from "./projects.ts";
import { checkAgainstAll, sourcesFor } from "./sources.ts";
import { unlessDownloading } from "./timeout.ts";

/** One version of an open document, parsed once for every feature. */
export interface Snapshot extends Subject {
  /** As the editor spells it. */
  readonly uri: string;
  readonly version: number;
  readonly project: Project;
  readonly positions: Positions;
  readonly showsLens: boolean;
  /** One for each schema that may apply, the main one first. */
  readonly subjects: readonly Subject[];
  /** What `schemafit check` would say. */
  result(): Promise<FileResult>;
  /** The part of that which needs no schema. */
  syntaxResult(): Promise<FileResult>;
}

const LONGEST_WITH_WHOLE_TREE = 100_000;

/** A keystroke needs the places of a few values, and a whole tree of a long JSON text costs more than checking it. */
async function withLazyTree(parsed: Parsed): Promise<Parsed> {
  const { syntax, text, problems, documents } = parsed;
  const [document] = documents;
  if (!document || syntax !== "json" || problems.length > 0 || text.length <= LONGEST_WITH_WHOLE_TREE) return parsed;
  let root: Node | undefined;
  const tree = (): Node => {
    root ??= lazyTree(text, document.value);
    return root;
  };
  return { ...parsed, documents: [{ ...document, tree }] };
}

async function withoutSchemas(source: Source, parsed: Parsed, { project, failure }: OpenProject): Promise<FileResult> {
  const failures = failure ? [{ error: failure }] : [];
  const inspection = { parsed, findings: parsed.problems, failures, schemas: [], note: "no schema is loaded" };
  return resultOf(source, inspection, project.checker.options);
}

const withoutSyntaxErrors = (result: FileResult): FileResult => ({
  ...result,
  diagnostics: result.diagnostics.filter(({ rule, uri }) => uri !== undefined || !rule.startsWith("syntax/")),
});

/** A bare `check` only warns of an empty file that has no schema: it holds a place for what a script will write. */
function asPlaceholder(result: FileResult, levels: Source["rules"]): FileResult {
  const {
    schema,
    unchecked,
    diagnostics: [error],
  } = result;
  if (schema || unchecked || !error?.rule.startsWith("syntax/")) return result;
  if (levelOf(levels, error.rule, "warning") === "error") return result;
  return { ...result, status: "unchecked", diagnostics: [{ ...error, severity: "warning" }] };
}

/** The version of a file that the editor does not have open. */
export const ON_DISK = Number.NEGATIVE_INFINITY;

/** Reads the document at once, since the editor's next change alters it in place. */
export async function takeSnapshot(
  document: TextDocument,
  home: ProjectRoot,
  opening: Promise<OpenProject>,
): Promise<Snapshot> {
  const { uri, version, languageId } = document;
  const positions = new Positions(document.getText());
  const { text } = positions;
  const opened = await opening;
  const { project, failure } = opened;
  const described = project.describe(home.path);
  const syntax = described.syntax ?? syntaxOfLanguage(home.path, text, languageId);
  const isProse = isMarkdownLanguage(languageId) && !isMarkdownName(home.path);
  const parsed = await withLazyTree(await (isProse ? parseFrontMatter("") : parseText(described.uri, text, syntax)));

  const own = { ...described, text, syntax };
  const sources = sourcesFor(own, parsed, (role) => opened.editorSchemas(uri, home.path, role));
  const { source } = sources[0];

  const unchecked = (note: string): FileResult => ({ file: source.file, status: "unchecked", note, diagnostics: [] });
  const syntaxResult = (): Promise<FileResult> => withoutSchemas(source, parsed, opened);
  const result = once(async (): Promise<FileResult> => {
    if (home.isFile && project.isIgnored(home.path)) return unchecked("the config ignores this file");
    if (isProse) return unchecked("front matter is read only in .md, .mdx and .markdown files");
    if (opened.replaced) return opened.replaced.then(syntaxResult);
    if (!failure) return checkAgainstAll(project.checker, sources, parsed);
    // A broken config shows all of its own mistakes, not just the one that stopped it from loading.
    const own = failure.details.place?.uri === source.uri ? await project.checker.check(source, parsed) : undefined;
    return own?.status === "invalid" ? own : syntaxResult();
  });
  // A file that has just been made is not wrong yet.
  const isNew = version !== ON_DISK && parsed.syntax.startsWith("json") && !/\S/.test(text);
  // `check` passes over a page unless something gives it a schema.
  const isPlainPage =
    parsed.frontMatter !== undefined && sources.every((each) => !namedSchemas(each.source, parsed)[0]);
  const quiet = (check: () => Promise<FileResult>) => async (): Promise<FileResult> => {
    if (isPlainPage) return unchecked("nothing names a schema for this page's front matter");
    let found = await check();
    if (isNew) found = withoutSyntaxErrors(found);
    else if (text === "") found = asPlaceholder(found, described.rules ?? project.checker.options.rules);
    return opened.baseline ? { ...found, diagnostics: opened.baseline(home.path, found.diagnostics) } : found;
  };
  const catalog = async () => (await unlessDownloading(project.catalogEntries().catch(() => []))) ?? [];
  const subject = { source, parsed, schemas: project.checker.schemas };
  const subjects = sources.map((each, index) => ({ ...subject, source: each.source, ...(index === 0 && { catalog }) }));
  const { showsLens } = opened;
  return {
    ...subject,
    uri,
    version,
    project,
    positions,
    subjects,
    showsLens,
    result: quiet(result),
    syntaxResult: quiet(syntaxResult),
  };
}
