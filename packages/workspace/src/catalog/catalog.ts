import { JobError, LineIndex, parseText } from "@schemafit/syntax";
import type { CatalogContent, CatalogEntry } from "../schemas/catalog-content.ts";

const GENERAL_FROM_ENTRIES = 200;

async function parseCatalog(text: string, shown: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    // A team's own catalog may have comments, or be YAML.
    const { documents, problems } = await parseText(shown, text, /^\s*[{/]/.test(text) ? "jsonc" : undefined);
    const problem = problems.find(({ severity }) => severity === "error");
    if (!problem) return documents[0]?.value;
    const { line, column } = new LineIndex(text).span(problem.range);
    throw new JobError(`the catalog ${shown} is broken at ${line}:${column}: ${problem.message}`, {
      rule: "load/catalog",
    });
  }
}

/** Entries that cannot be used are passed over: one slip in someone else's list must not stop a run. */
export async function readCatalog(text: string, shown: string): Promise<CatalogContent> {
  const listed = ((await parseCatalog(text, shown)) as { schemas?: unknown } | null | undefined)?.schemas;
  if (!Array.isArray(listed)) {
    throw new JobError(`${shown} is not a catalog: it has no "schemas" list`, { rule: "load/catalog" });
  }
  const schemas: CatalogEntry[] = [];
  for (const entry of listed) {
    if (typeof entry?.url !== "string") continue;
    if (typeof entry.name !== "string") entry.name = entry.url;
    if (!Array.isArray(entry.fileMatch)) entry.fileMatch = typeof entry.fileMatch === "string" ? [entry.fileMatch] : [];
    schemas.push(entry);
  }
  return { general: schemas.length >= GENERAL_FROM_ENTRIES, schemas };
}
