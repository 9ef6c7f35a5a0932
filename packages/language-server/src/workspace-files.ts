import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { JobError } from "@schemafit/syntax";
import { CONFIG_NAME, pathOf, unclaimedFixtures } from "@schemafit/workspace";
import { findFiles, readTextFile } from "@schemafit/workspace/files";
import type { Documents } from "./documents.ts";

/** A larger file would keep the server from answering the editor for too long. */
const MOST_BYTES = 16 * 2 ** 20;

/** The paths of the files that `schemafit check` finds in the workspace's folders. */
export async function workspaceFiles(documents: Documents, { withFixtures = true } = {}): Promise<string[]> {
  const paths = new Set<string>();
  for (const cwd of documents.folderUris.flatMap((uri) => pathOf(uri) ?? [])) {
    const { project } = await documents.projectOf(pathToFileURL(join(cwd, CONFIG_NAME)).href);
    const { projectRoot: root, isIgnored, isListed, namedByCatalogs } = project;
    const isFixture = unclaimedFixtures(project);
    const thorough = { namedByCatalogs, onGitFailure: () => {} };
    for (const { path, failure } of await findFiles(["."], { cwd, root, isIgnored, isListed, thorough }))
      if (!failure && (withFixtures || !isFixture(path))) paths.add(path);
  }
  return [...paths];
}

/** The text of a file, or why it cannot be had. */
export function readText(path: string): { text: string } | { text?: undefined; rule: string; message: string } {
  try {
    const { text, problem } = readTextFile(path, { name: path, maxSize: MOST_BYTES });
    return problem ? { rule: problem.rule, message: problem.message } : { text };
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    return { rule: error.details.rule ?? "load/unreadable", message: error.message };
  }
}

/** Whether a file may be one that a kind of file looks for: a chart's, a kustomization or a CRD. */
export function tellsHowToReadOthers(uri: string): boolean {
  const path = pathOf(uri) ?? "";
  if (/[/\\](?:chart\.yaml|values\.schema\.json|kustomization(?:\.ya?ml)?|dbt_project\.yml|ansible\.cfg)$/i.test(path))
    return true;
  return /\.ya?ml$|crd.*\.json$/.test(path) && (readText(path).text?.includes("CustomResourceDefinition") ?? false);
}
