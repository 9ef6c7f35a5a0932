import type { SchemaSetting } from "@schemafit/language-server/protocol";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Both extensions let a pattern match at any depth, unless it starts at the folder. */
function globsOf(patterns: unknown): string[] {
  return [patterns].flat().flatMap((pattern) => {
    if (typeof pattern !== "string") return [];
    const negation = pattern.startsWith("!") ? "!" : "";
    const glob = pattern.slice(negation.length);
    const isAnchored = /^(?:\.?\/|\*\*\/|[a-z]+:)/i.test(glob);
    return [negation + (isAnchored ? glob : `**/${glob}`)];
  });
}

/** The entries of VS Code's `json.schemas`. `locate` makes a path that starts with `/` absolute. */
export function fromJsonSchemas(setting: unknown, locate: (path: string) => string): SchemaSetting[] {
  return (Array.isArray(setting) ? setting : []).filter(isRecord).flatMap(({ fileMatch, url, schema }) => {
    const isUsable = typeof url === "string" && !url.startsWith("vscode:");
    const named = isRecord(schema) ? schema : isUsable ? locate(url) : undefined;
    return named && fileMatch ? [{ files: globsOf(fileMatch), schema: named, additional: true }] : [];
  });
}

/** The entries of the YAML extension's `yaml.schemas`, less `kubernetes`: resources are known by their content. */
export function fromYamlSchemas(setting: unknown, locate: (path: string) => string): SchemaSetting[] {
  return Object.entries(isRecord(setting) ? setting : {})
    .filter(([schema]) => schema.toLowerCase() !== "kubernetes")
    .map(([schema, patterns]) => ({ files: globsOf(patterns), schema: locate(schema), fallback: true }));
}

/** An extension's patterns match at any depth even with a leading `/`, and may start in the user's settings folder. */
const contributedGlobs = (patterns: unknown): string[] =>
  globsOf(
    [patterns]
      .flat()
      .map((pattern) =>
        typeof pattern === "string"
          ? pattern.replace(/%APP_SETTINGS_HOME%/, "User").replace(/^(!?)\/+/, "$1")
          : pattern,
      ),
  );

/** The `jsonValidation` and `yamlValidation` in an extension's manifest. `locate` finds a file of that extension. */
export function fromManifest(manifest: unknown, locate: (path: string) => string): SchemaSetting[] {
  const contributes = isRecord(manifest) && isRecord(manifest.contributes) ? manifest.contributes : {};
  const entries = [contributes.jsonValidation, contributes.yamlValidation].flat().filter(isRecord);
  return entries.flatMap(({ fileMatch, url }) => {
    const files = contributedGlobs(fileMatch);
    // Other schemes are served inside the editor, where the server cannot reach them.
    if (typeof url !== "string" || files.length === 0 || /^(?!https?:|file:)[a-z][\w+.-]+:/i.test(url)) return [];
    return [{ files, schema: /^[a-z]+:/i.test(url) ? url : locate(url), additional: true, optional: true }];
  });
}
