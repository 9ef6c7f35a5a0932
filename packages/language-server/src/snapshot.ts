import { type FileResult, namedSchemas, resultOf, type Source } from "@schemafit/core";
import type { Subject } from "@schemafit/core/assist";
import {
  detectSyntax,
  lazyTree,
  type Node,
  type Parsed,
  parseText,
  type Syntax,
  syntaxOfName,
} from "@schemafit/syntax";
import { once, type Project } from "@schemafit/workspace";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Positions } from "./positions.ts";
import type { ProjectRoot } from "./project-roots.ts";
import type { OpenProject } from "./projects.ts";

/** One version of an open document, parsed once for every feature. */
export interface Snapshot extends Subject {
  /** As the editor spells it. */
  readonly uri: string;
  readonly version: number;
  readonly project: Project;
  readonly positions: Positions;
  /** What `schemafit check` would say. */
  result(): Promise<FileResult>;
  /** The part of that which needs no schema. */
  syntaxResult(): Promise<FileResult>;
}

const LANGUAGES: readonly (readonly [RegExp, Syntax])[] = [
  [/^json5$/, "json5"],
  [/^(?:jsonl|jsonlines|ndjson)$/, "jsonl"],
  [/^jsonc$/, "jsonc"],
  [/^json$/, "json"],
  [/yaml|^dockercompose$|^github-actions-workflow$/, "yaml"],
  [/^toml$/, "toml"],
];

/** For a name that says nothing. The content decides, as on the command line, unless the editor knows better. */
function syntaxOfLanguage(path: string, text: string, languageId: string): Syntax | undefined {
  const claimed = LANGUAGES.find(([pattern]) => pattern.test(languageId))?.[1];
  if (!claimed || syntaxOfName(path)) return undefined;
  return claimed === "json" && detectSyntax(path, text).startsWith("json") ? undefined : claimed;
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
  const parsed = await withLazyTree(await parseText(described.uri, text, syntax));

  const { first, fallback } = opened.editorSchemas(uri, home.path);
  const named = { ...described, text, syntax, assigned: [...first, ...(described.assigned ?? [])] };
  const needsFallback = fallback.length > 0 && namedSchemas({ ...named, assigned: [] }, parsed).every((own) => !own);
  const source = needsFallback ? { ...named, assigned: [...named.assigned, ...fallback] } : named;

  const syntaxResult = (): Promise<FileResult> => withoutSchemas(source, parsed, opened);
  const result = once(async (): Promise<FileResult> => {
    if (home.isFile && project.isIgnored(home.path))
      return { file: source.file, status: "unchecked", note: "the config ignores this file", diagnostics: [] };
    if (opened.replaced) return opened.replaced.then(syntaxResult);
    if (!failure) return project.checker.check(source, parsed);
    // A broken config shows all of its own mistakes, not just the one that stopped it from loading.
    const own = failure.details.place?.uri === source.uri ? await project.checker.check(source, parsed) : undefined;
    return own?.status === "invalid" ? own : syntaxResult();
  });
  return { uri, version, project, positions, source, parsed, schemas: project.checker.schemas, result, syntaxResult };
}
