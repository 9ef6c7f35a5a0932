import { existsSync, realpathSync } from "node:fs";
import { parse } from "node:path";
import { isObject, JobError, own, parseText, syntaxOfName, type Value } from "@schemafit/syntax";
import { isFile, readLocalText } from "../files/local-text.ts";
import { isInside, relativePath } from "../paths.ts";

const TYPE_NAME = /^(object|array|string|number|integer|boolean|null)$/;

function isPlainlySchema(value: Value | undefined): boolean {
  if (!isObject(value)) return typeof value === "boolean";
  const { $schema, $ref, type } = value;
  return (
    Object.keys(value).length === 0 ||
    (typeof $schema === "string" && /^https?:\/\/json-schema\.org\//.test($schema)) ||
    typeof $ref === "string" ||
    [type].flat().every((name) => typeof name === "string" && TYPE_NAME.test(name)) ||
    ["properties", "patternProperties", "definitions", "$defs"].some((key) => isObject(own(value, key))) ||
    ["allOf", "anyOf", "oneOf", "enum", "required"].some((key) => Array.isArray(own(value, key)))
  );
}

/**
 * Reads a schema that someone other than the user named. Errors in a schema quote it, so it must be either a data
 * file under `root` (the project or a mirror), which a run could quote anyway, or plainly a schema.
 */
export async function readUntrustedFile(path: string, shown: string, root: string): Promise<string | undefined> {
  // Even to look would make Windows connect to that server, and offer it the user's login.
  if (path.startsWith("\\\\") && parse(path).root.toLowerCase() !== parse(root).root.toLowerCase()) {
    throw new JobError(`a file under check may not name the network share ${parse(path).root}`);
  }
  if (!existsSync(path)) return undefined;
  if (!isFile(path)) throw new JobError(`cannot read ${shown}: it is not a regular file`);
  const real = realpathSync.native(path);
  const realRoot = realpathSync.native(root);
  const isInProject = isInside(realRoot, real) && !/(^|\/)\.git\//i.test(relativePath(realRoot, real));
  if (isInProject && syntaxOfName(real)) return readLocalText(real, shown);
  try {
    const text = readLocalText(real, shown) ?? "";
    const { documents, problems } = await parseText(real, text);
    const isSound = documents.length === 1 && problems.every(({ severity }) => severity !== "error");
    if (isSound && isPlainlySchema(documents[0]?.value)) return text;
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
  }
  throw new JobError(`${shown} is not a JSON Schema, or not a well-formed one`, {
    help: "name it with --schema or in schemafit.json to see what is wrong with it",
  });
}
