import { type Document, JobError, type Parsed } from "@schemafit/syntax";
import type { SchemaLoader } from "../../load/loader.ts";
import type { Candidate, Source } from "../../model/options.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import { NOT_FOUND } from "../../schema/find-document.ts";
import { chooseByFit, isNamesake } from "./by-fit.ts";
import { catalogLoader } from "./chosen.ts";
import { isUninstalled, schemaDeclarations } from "./declared-schema.ts";
import { isExcusable, unusable, withWayOut } from "./unusable.ts";

const titleOf = ({ name, glob }: Candidate): string => `the catalog entry "${name}" (${glob})`;

const none = (reason: string): SchemaChoice => ({ trust: "user", by: "nothing", reason });

const unavailable = (reason: string): SchemaChoice => ({ ...none(reason), unchecked: "unavailable" });

function chosen(candidate: Candidate, why = ""): SchemaChoice {
  return { uri: candidate.uri, trust: candidate.trust ?? "remote", by: "catalog", reason: titleOf(candidate) + why };
}

/** A bare, visible name, without a folder that tells its kind. */
const isLoneName = ({ glob }: Candidate): boolean => /^(\*\*\/)?[\w*][^/]*$/.test(glob);

/** Nobody gives another kind of file these names, and some of them hold mostly keys of the user's own. */
const NO_NAMESAKES =
  /^(?:\*\*\/)?(?:(?:docker-)?compose|action|(?:azure|bitbucket)-pipelines|pnpm-workspace|pubspec|package|[jt]sconfig\*?|Cargo|pyproject|composer|appsettings|launchsettings)\./;

/** The choice among a file's catalog matches, for those of its documents that name no schema. */
async function fromCatalogs(
  candidates: readonly [Candidate, ...Candidate[]],
  documents: readonly Document[],
  schemas: SchemaLoader,
): Promise<SchemaChoice> {
  const [first, rival] = candidates;
  const values = documents.filter(({ damaged }) => !damaged).map(({ value }) => value);
  if (!rival && !first.broad) {
    const isNamedForTool = isLoneName(first) && !NO_NAMESAKES.test(first.glob);
    const mayBeNamesake = first.general && (isNamedForTool || first.inOtherCase);
    const isOtherKind = mayBeNamesake && (await isNamesake(first, values, catalogLoader(schemas)));
    return isOtherKind ? none(`the name matches ${titleOf(first)}, but the content is of another kind`) : chosen(first);
  }
  if (values.length === 0) return none("");
  const { winner, failures } = await chooseByFit(candidates, values, catalogLoader(schemas));
  const failure = failures.find((each) => !isExcusable(each));
  if (failure) return { ...none(""), failure };
  if (winner) return chosen(winner, rival ? `, which of ${candidates.length} fits best` : ", which the content fits");
  // A dead link behind a glob that only may be meant would stop every run, for files that have nothing to do with it.
  const missed = failures.find(
    (each) => !isExcusable(each, schemas) && !(first.broad && each.details.rule === NOT_FOUND),
  );
  if (missed) return { ...none(""), failure: withWayOut(missed) };
  if (failures[0])
    return unavailable(unusable(rival ? "a catalog entry that matches" : titleOf(first), failures[0], schemas));
  if (!rival) return none(`many kinds of file match ${titleOf(first)}, and the content does not show that this is one`);
  const names = candidates.map(({ name }) => `"${name}"`).join(", ");
  return none(`several catalog entries match (${names}), and the content singles out none`);
}

/** Tells the user of a schema that a document names in vain, and gives the note for the file. */
function uninstalledNote(
  source: Omit<Source, "text">,
  parsed: Parsed,
  documents: readonly Document[],
  schemas: SchemaLoader,
): string | undefined {
  const declared =
    source.isUninstalled && parsed.text.includes("node_modules") && schemaDeclarations(parsed)(documents[0]);
  if (!declared || !isUninstalled(declared, source)) return undefined;
  const note = `the package with the schema ${declared.reference} is not installed`;
  schemas.host?.notice?.(`${source.file}: ${note}; such files get a catalog's schema, if there is one`, "uninstalled");
  return note;
}

/** The choice for those of a file's documents that nothing else gives a schema. */
export async function byCatalogs(
  source: Omit<Source, "text">,
  parsed: Parsed,
  documents: readonly Document[],
  schemas: SchemaLoader,
): Promise<SchemaChoice> {
  const note = uninstalledNote(source, parsed, documents, schemas);
  try {
    const [first, ...others] = (await source.candidates?.()) ?? [];
    const choice = first && (await fromCatalogs([first, ...others], documents, schemas));
    if (choice && (choice.uri || choice.failure || !note)) return choice;
    return note || (await source.catalogFailure?.()) ? unavailable(note ?? "") : none("");
  } catch (error) {
    if (error instanceof JobError) return { ...none(""), failure: error };
    throw error;
  }
}
