import { existsSync, realpathSync } from "node:fs";
import { JobError, parseText, syntaxOfName } from "@schemafit/syntax";
import { isFile, readLocalText } from "../files/local-text.ts";
import { foreignShareOf, isProjectFile } from "../paths.ts";
import { isPlainlySchema } from "../schema-signs.ts";

/** To be called before anything touches a path that someone other than the user named. */
export function refuseForeignShare(path: string, projectRoot: string, platform = process.platform): void {
  const share = foreignShareOf(path, projectRoot, platform);
  if (share) throw new JobError(`a file under check may not name the network share ${share}`);
}

/**
 * Reads a schema that someone other than the user named. Errors in a schema quote it, so it must be either a data
 * file under `root` (the project or a mirror), which a run could quote anyway, or plainly a schema.
 */
export async function readUntrustedFile(path: string, shown: string, root: string): Promise<string | undefined> {
  if (!existsSync(path)) return undefined;
  if (!isFile(path)) throw new JobError(`cannot read ${shown}: it is not a regular file`);
  const real = realpathSync.native(path);
  if (isProjectFile(realpathSync.native(root), real) && syntaxOfName(real)) return readLocalText(real, shown);
  try {
    const text = readLocalText(real, shown) ?? "";
    const { documents, problems } = await parseText(real, text);
    const isSound = documents.length === 1 && problems.every(({ severity }) => severity !== "error");
    if (isSound && isPlainlySchema(documents[0]?.value)) return text;
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
  }
  throw new JobError(`${shown} is not a JSON Schema, or does not plainly show that it is one`, {
    help: 'a schema outside the project needs a "$schema" that names its draft; or name it with --schema or in schemafit.json',
  });
}
