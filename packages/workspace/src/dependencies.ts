import { join } from "node:path";
import { type Host, namedSchemas, type Source } from "@schemafit/core";
import { SchemaLoader } from "@schemafit/core/schema";
import { type Parsed, parseText } from "@schemafit/syntax";
import { pathOf } from "./address.ts";
import { isFile } from "./files/local-text.ts";
import { kindDependencies } from "./kinds/dependencies.ts";
import { CONFIG_NAME, LOCK_NAME } from "./names.ts";
import type { ProjectParts } from "./project-parts.ts";
import { crawl, type Reference, unlessBroken } from "./schemas/crawl.ts";
import { createHost } from "./schemas/host.ts";
import { mirrorPaths } from "./schemas/mirrors.ts";

/** See `Project.dependenciesOf`. Each schema's references are followed once. */
export function createDependencies(project: ProjectParts): (source: Source) => Promise<ReadonlySet<string>> {
  const { context, root, checker } = project;
  const offline = createHost({ ...context, settings: { ...context.settings, offline: true } });
  const inMirrors = mirrorPaths(context.config.mirrors ?? {}, root);
  const pathsOf = (uri: string): string[] => [pathOf(uri) ?? inMirrors(uri).map(({ path }) => path)].flat();
  const known = new Map<string, Promise<string[]>>();

  // A pipe can be read only once, and the check needs it.
  const readOffline: Host["readSchema"] = async (uri, trust) =>
    pathOf(uri) && !(await offline.pathsBehind(uri, trust)).some(isFile) ? undefined : offline.readSchema(uri, trust);
  const forKinds = new SchemaLoader({ readSchema: readOffline }, checker.options);

  async function filesBehind(reference: Reference): Promise<string[]> {
    const paths: string[] = [];
    const readSchema: Host["readSchema"] = async (uri, trust) => {
      paths.push(...(await offline.pathsBehind(uri, trust)));
      return readOffline(uri, trust);
    };
    await crawl(new SchemaLoader({ readSchema, listFiles: offline.listFiles }, checker.options), [reference]);
    return paths;
  }

  /** Its schemas, and the file itself if it is one. */
  async function referencesOf(source: Source, parsed: Parsed | undefined): Promise<Reference[]> {
    const assigned = (source.assigned ?? []).map(({ uri }): Reference => ({ uri, trust: "user" }));
    if (!parsed) return assigned;
    const named = namedSchemas(source, parsed);
    const candidates = source.candidates && named.includes(undefined) ? await unlessBroken(source.candidates()) : [];
    const isSchema = checker.options.asSchema || named.some((choice) => choice?.uri?.includes("//json-schema.org/"));
    return [
      ...assigned,
      ...named.flatMap((choice) => (choice?.uri ? [{ uri: choice.uri, trust: choice.trust }] : [])),
      ...(candidates ?? []).map(({ uri, trust = "remote" }) => ({ uri, trust })),
      ...(isSchema ? [{ uri: source.uri, trust: "document" as const }] : []),
    ];
  }

  return async (source) => {
    const isAssigned = source.assigned?.some(({ when }) => !when);
    const parsed = isAssigned ? undefined : await parseText(source.uri, source.text, source.syntax);
    const ofKinds = parsed && (await kindDependencies(source, parsed, forKinds));
    const references = new Map(
      [...(await referencesOf(source, parsed)), ...(ofKinds?.schemas ?? [])].map((each) => [
        `${each.trust} ${each.uri}`,
        each,
      ]),
    );
    const catalogs = isAssigned ? [] : (await project.catalogs()).addresses;
    const paths = [
      project.configPath ?? join(root, CONFIG_NAME),
      join(context.lockFolder, LOCK_NAME),
      ...catalogs.flatMap(pathsOf),
    ];
    paths.push(...(ofKinds?.neighbours.flatMap(pathsOf) ?? []));
    for (const [key, reference] of references) {
      const behind = known.get(key) ?? filesBehind(reference);
      known.set(key, behind);
      paths.push(...(await behind));
    }
    return new Set(paths);
  };
}
