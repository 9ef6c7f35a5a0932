import { catalogLoader, chooseSchemas, type Source } from "@schemafit/core";
import type { SchemaLoader } from "@schemafit/core/schema";
import type { Parsed } from "@schemafit/syntax";
import { crawl, type Reference } from "../schemas/crawl.ts";

export interface KindDependencies {
  readonly schemas: readonly Reference[];
  /** The addresses of the files that decide how the source is read, whether or not they exist. */
  readonly neighbours: readonly string[];
}

function kustomizationsAbove({ uri, pathInProject = "" }: Source): string[] {
  return pathInProject
    .split("/")
    .flatMap((_, level) =>
      ["yaml", "yml"].map((end) => new URL(`${"../".repeat(level)}kustomization.${end}`, uri).href),
    );
}

/** What the kinds of a source's documents need. `loader` should not be one that downloads. */
export async function kindDependencies(
  source: Source,
  parsed: Parsed,
  loader: SchemaLoader,
): Promise<KindDependencies> {
  const { neighbours } = source;
  if (!neighbours || parsed.refusal) return { schemas: [], neighbours: [] };
  const asked: string[] = [];
  const read: typeof neighbours.read = (uri) => {
    asked.push(uri);
    return neighbours.read(uri);
  };
  const choices = await chooseSchemas({ ...source, neighbours: { ...neighbours, read } }, parsed, loader);
  const schemas: Reference[] = [];
  for (const { uri, by, trust } of choices) {
    if (by !== "kind" || uri === undefined) continue;
    if (!uri.startsWith("schemafit:")) schemas.push({ uri, trust });
    else {
      // The schema of a `List` exists only in this loader.
      await crawl(catalogLoader(loader), [{ uri, trust }]);
      schemas.push(...Array.from((await catalogLoader(loader).open(uri, trust)).documents, ({ file }) => file));
    }
  }
  const has = (name: string): boolean => choices.some(({ kind }) => kind?.name === name);
  const charts = has("helm-values") ? asked.filter((uri) => uri.endsWith("/Chart.yaml")) : [];
  const defaults = charts.map((uri) => new URL("values.yaml", uri).href);
  return { schemas, neighbours: [...asked, ...defaults, ...(has("kubernetes") ? kustomizationsAbove(source) : [])] };
}
