import { join } from "node:path";
import type { Assignment } from "@schemafit/core";
import { addressOf, createFileRules, hasScheme, mayBeCatalogName, type Project } from "@schemafit/workspace";
import type { SchemaSetting } from "./protocol.ts";

/** The kinds of entry, as `SchemaSetting` describes them. */
export type Role = "first" | "fallback" | "additional" | "optional";

/** The schemas that the editor's settings give to a document. */
export type EditorSchemas = (uri: string, path: string, role: Role) => readonly Assignment[];

const roleOf = ({ fallback, additional, optional }: SchemaSetting): Role =>
  additional ? (optional ? "optional" : "additional") : fallback ? "fallback" : "first";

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
  const matchers = await Promise.all(
    entries.map(async (entry, index) => {
      const { schema } = entry;
      const written = typeof schema === "string" ? schema : inlinePath(folder, index);
      const isName = typeof schema === "string" && mayBeCatalogName(written, folder);
      const address = isName ? await project.resolveSchema(written) : addressOf(written, folder);
      const files = [entry.files].flat();
      const config = { schemas: [{ schema: address, files: files.filter((glob) => !hasScheme(glob)) }] };
      const rules = await createFileRules(config, { root: folder, file: SHOWN, addresses: (each) => each });
      const role = roleOf(entry);
      const place = role === "optional" ? "an extension of the editor" : SHOWN;
      return { role, files, rules, address, reason: `${place} (${files.join(", ")})` };
    }),
  );
  return (uri, path, role) => {
    const own = matchers.filter((each) => each.role === role);
    const named = own.find(({ files }) => files.includes(uri));
    if (named) return [{ uri: named.address, reason: "picked in the editor" }];
    const matching = own.filter(({ rules }) => rules.settingsOf(path).assigned?.length);
    return [...new Map(matching.map(({ address, reason }) => [address, { uri: address, reason }])).values()];
  };
}
