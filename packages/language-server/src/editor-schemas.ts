import { join } from "node:path";
import type { Assignment } from "@schemafit/core";
import { addressOf, createFileRules, hasScheme, mayBeCatalogName, type Project } from "@schemafit/workspace";
import type { SchemaSetting } from "./protocol.ts";

/** The schemas that the editor's settings give to a document. */
export type EditorSchemas = (uri: string, path: string) => Record<"first" | "fallback", readonly Assignment[]>;

const SHOWN = "the editor's settings";

const inlinePath = (folder: string, index: number): string => join(folder, `schema ${index + 1} in ${SHOWN}.json`);

/** The schemas that are written out in the settings, each under a path at which no file is expected. */
export const inlineSchemas = (entries: readonly SchemaSetting[], folder: string): [path: string, text: string][] =>
  entries.flatMap(({ schema }, index) =>
    typeof schema === "string" ? [] : [[inlinePath(folder, index), JSON.stringify(schema, null, 2)]],
  );

export async function editorSchemas(
  entries: readonly SchemaSetting[],
  folder: string,
  project: Project,
): Promise<EditorSchemas> {
  if (entries.length === 0) return () => ({ first: [], fallback: [] });
  const resolved = await Promise.all(
    entries.map(async ({ files, schema, fallback = false }, index) => {
      const written = typeof schema === "string" ? schema : inlinePath(folder, index);
      const isName = typeof schema === "string" && mayBeCatalogName(written, folder);
      const address = isName ? await project.resolveSchema(written) : addressOf(written, folder);
      return { files: [files].flat(), schema: address, fallback };
    }),
  );
  const matcher = async (isFallback: boolean): Promise<(uri: string, path: string) => readonly Assignment[]> => {
    const own = resolved.filter(({ fallback }) => fallback === isFallback);
    const schemas = own.map(({ files, schema }) => ({ schema, files: files.filter((glob) => !hasScheme(glob)) }));
    const rules = await createFileRules({ schemas }, { root: folder, file: SHOWN, addresses: (address) => address });
    return (uri, path) => {
      const named = own.find(({ files }) => files.includes(uri));
      return named ? [{ uri: named.schema, reason: "picked in the editor" }] : rules.settingsOf(path).assigned;
    };
  };
  const [first, fallback] = [await matcher(false), await matcher(true)];
  return (uri, path) => ({ first: first(uri, path), fallback: fallback(uri, path) });
}
