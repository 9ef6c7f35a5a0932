import { basename } from "node:path";
import type { NeighbourFile } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import type { Context } from "../context.ts";
import { findFiles } from "../files/discover.ts";
import { walk } from "../files/walk.ts";
import { once } from "../once.ts";
import { isAddressTemplate } from "./reading.ts";

/** The files that say how other files are read, wherever in the project they lie. */
export interface Found {
  definitions(): Promise<NeighbourFile[]>;
  kustomizations(): Promise<NeighbourFile[]>;
}

/** Outside a repository the project may be a whole home folder. */
const MOST_FOLDERS = 20_000;
const DEFINES_RESOURCES = /\bkind["']?\s*:\s*["']?CustomResourceDefinition\b/;
const KUSTOMIZATION = /^(?:kustomization\.ya?ml|Kustomization)$/;

function manifestsIn({ projectRoot, notice }: Context): string[] {
  const paths: string[] = [];
  let folders = 0;
  walk(projectRoot, {
    top: projectRoot,
    entersFolder: () => ++folders <= MOST_FOLDERS,
    wantsFile: (path) => /\.ya?ml$|crd[^/\\]*(?:[/\\][^/\\]+)?\.json$|[/\\]Kustomization$/.test(path),
    found: (path) => paths.push(path),
    unreadable: () => {},
  });
  if (folders > MOST_FOLDERS) notice(`the search for CRDs and kustomizations stopped after ${MOST_FOLDERS} folders`);
  return paths.sort();
}

async function configuredPaths({ config, root, projectRoot }: Context): Promise<string[]> {
  const patterns = config.kubernetes?.crds?.filter((written) => !isAddressTemplate(written)) ?? [];
  const files = await findFiles(patterns, { cwd: root, root: projectRoot });
  const failure = files.find((file) => file.failure)?.failure;
  if (failure) throw new JobError(`kubernetes.crds in the config: ${failure.message}`, { rule: "load/config" });
  return files.map(({ path }) => path);
}

export function searchProject(context: Context, read: (path: string) => NeighbourFile | undefined): Found {
  const paths = manifestsIn(context);
  const definitionAt = (path: string): NeighbourFile[] => {
    const file = read(path);
    return file && DEFINES_RESOURCES.test(file.text) ? [file] : [];
  };
  return {
    definitions: once(async () => [
      ...paths.flatMap(definitionAt),
      ...(await configuredPaths(context)).flatMap(definitionAt).map((file) => ({ ...file, isConfigured: true })),
    ]),
    kustomizations: once(async () => paths.flatMap((path) => (KUSTOMIZATION.test(basename(path)) && read(path)) || [])),
  };
}
