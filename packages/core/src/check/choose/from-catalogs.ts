import type { Document, Syntax } from "@schemafit/syntax";
import type { SchemaLoader } from "../../load/loader.ts";
import type { Candidate } from "../../model/options.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import { chooseByFit, isNamesake } from "./by-fit.ts";
import { isExcusable, unusable } from "./unusable.ts";

const titleOf = ({ name, glob }: Candidate): string => `the catalog entry "${name}" (${glob})`;

const none = (reason: string): SchemaChoice => ({ trust: "user", by: "nothing", reason });

function chosen(candidate: Candidate, why = ""): SchemaChoice {
  return { uri: candidate.uri, trust: candidate.trust ?? "remote", by: "catalog", reason: titleOf(candidate) + why };
}

/** A bare, visible name, without a folder that vouches for it. */
const isLoneName = ({ glob }: Candidate): boolean => /^(\*\*\/)?\w[^/]*$/.test(glob);

/** These tools are not deployed, so nobody names another kind of file after them. */
const NO_NAMESAKES =
  /^(?:\*\*\/)?(?:(?:docker-)?compose|action|(?:azure|bitbucket)-pipelines|pnpm-workspace|pubspec)\./;

/** The choice among a file's catalog matches, for those of its documents that name no schema. */
export async function fromCatalogs(
  candidates: readonly [Candidate, ...Candidate[]],
  documents: readonly Document[],
  syntax: Syntax,
  schemas: SchemaLoader,
): Promise<SchemaChoice> {
  const [first, rival] = candidates;
  const values = documents.filter(({ damaged }) => !damaged).map(({ value }) => value);
  if (!rival && !first.broad) {
    const mayBeNamesake = first.general && syntax === "yaml" && isLoneName(first) && !NO_NAMESAKES.test(first.glob);
    const isOtherKind = mayBeNamesake && (await isNamesake(first, values, schemas));
    return isOtherKind ? none(`the name matches ${titleOf(first)}, but the content is of another kind`) : chosen(first);
  }
  if (values.length === 0) return none("");
  const { winner, failures } = await chooseByFit(candidates, values, schemas);
  const failure = failures.find((each) => !isExcusable(each));
  if (failure) return { ...none(""), failure };
  if (winner) return chosen(winner, rival ? `, which of ${candidates.length} fits best` : ", which the content fits");
  if (failures[0]) return none(unusable(rival ? "a catalog entry that matches" : titleOf(first), failures[0], schemas));
  if (!rival) return none(`many kinds of file match ${titleOf(first)}, and the content does not show that this is one`);
  const names = candidates.map(({ name }) => `"${name}"`).join(", ");
  return none(`several catalog entries match (${names}), and the content singles out none`);
}
