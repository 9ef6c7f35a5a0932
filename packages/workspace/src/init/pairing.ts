import { posix } from "node:path";
import { acceptsEverything, type Candidate, errataOf, openChosen, type Source } from "@schemafit/core";
import { isRemote, settled } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import type { FoundFile } from "../files/discover.ts";
import { compareNames } from "../files/paths.ts";
import type { Project } from "../project-types.ts";
import { survey } from "../survey.ts";

export interface Survey {
  /** By file: a schema's path relative to `cwd`, or its address. */
  readonly paired: ReadonlyMap<string, string>;
  /** Local schemas for which no file was found. */
  readonly unused: readonly string[];
}

const SCHEMA_NAME = /(^|[/._-])schema\.(json[c5]?|ya?ml|toml)$/i;
const META_SCHEMA = /\$schema["']?\s*[:=]\s*["']?https?:\/\/json-schema\.org\//;
const SCHEMA_KEYWORD = /\b(properties|type|allOf|anyOf|oneOf|ref)["']?\s*[:=]/;
/** Each file that no name pairs is tried against this many local schemas at most. */
const MOST_TRIED = 30;

const isSchema = ({ file, text }: Source): boolean =>
  META_SCHEMA.test(text) || ((SCHEMA_NAME.test(file) || /(^|\/)schemas?\//.test(file)) && SCHEMA_KEYWORD.test(text));

const stemOf = (file: string): string =>
  (/^\.?([^.]*)/.exec(posix.basename(file))?.[1] ?? "").toLowerCase().replace(/[-_]schema$/, "");

/** `app.schema.json` goes with `app.yaml`, `app.prod.yaml`, `x.app.json`, `app/…` and `apps/…`. */
function isNamedFor(schema: string, file: string): boolean {
  const stem = stemOf(schema);
  if (stem === "schema") return posix.dirname(schema) === posix.dirname(file) && posix.dirname(file) !== ".";
  const folder = posix.basename(posix.dirname(file)).toLowerCase();
  return (
    posix.basename(file).toLowerCase().split(".").slice(0, -1).includes(stem) || [stem, `${stem}s`].includes(folder)
  );
}

/** An entry for a schema that accepts everything checks nothing, and one for a catalog's schema would turn its errata off. */
async function isWorthAnEntry({ uri, trust = "remote" }: Candidate, { checker }: Project): Promise<boolean> {
  try {
    const schema = await openChosen(checker.schemas, { by: "catalog", trust }, uri);
    return errataOf(schema).length === 0 && !(await settled(() => acceptsEverything(schema.root)));
  } catch (error) {
    if (error instanceof JobError) return false;
    throw error;
  }
}

/** A catalog's schema has nothing to say of such a file, but one in the config would take it for `null`. */
const hasNoContent = ({ text }: Source): boolean => !/^[ \t]*(?!---|\.\.\.)[^#\s]/m.test(text);

/** Finds the project's schemas, and the files that go with them or with a catalog's entry. */
export async function pairFiles(project: Project, files: readonly FoundFile[]): Promise<Survey> {
  const found: { file: string; uri: string }[] = [];
  await survey(project, files, async (source) => {
    if (isSchema(source)) found.push({ file: source.file, uri: source.uri });
  });
  const schemaFiles = new Set(found.map(({ file }) => file));
  const worth = await Promise.all(
    found.map(({ file, uri }) =>
      isWorthAnEntry({ uri, name: file, glob: file, broad: false, trust: "document" }, project),
    ),
  );
  const schemas = found.filter((_, at) => worth[at]).sort((a, b) => compareNames(a.file, b.file));
  const paired = new Map<string, string>();
  const used = new Set<string>();
  const data = files.filter(({ file }) => !schemaFiles.has(file));
  await survey(project, data, async (source) => {
    let offered: readonly Candidate[] = [];
    async function candidates(): Promise<readonly Candidate[]> {
      const local = (some: typeof schemas, broad: boolean): Candidate[] =>
        some.map(({ file, uri }) => ({ uri, name: file, glob: source.file, broad, general: broad, trust: "document" }));
      const named = local(
        schemas.filter(({ file }) => isNamedFor(file, source.file)),
        false,
      );
      const listed = (await source.candidates?.()) ?? [];
      if (listed.some(({ broad }) => !broad)) offered = listed;
      else offered = named.length > 0 ? named : [...local(schemas.slice(0, MOST_TRIED), true), ...listed];
      return offered;
    }
    const { schema, status } = await project.checker.check({ ...source, candidates });
    if (schema === undefined) return;
    used.add(schema);
    const chosen = offered.find(({ uri }) => project.host.displayName?.(uri) === schema);
    if (!chosen || status === "failed" || hasNoContent(source) || !(await isWorthAnEntry(chosen, project))) return;
    paired.set(source.file, isRemote(chosen.uri) ? chosen.uri : schema);
  });
  return { paired, unused: schemas.map(({ file }) => file).filter((file) => !used.has(file)) };
}
