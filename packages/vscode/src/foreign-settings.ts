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
    return named && fileMatch ? [{ files: globsOf(fileMatch), schema: named, fallback: true }] : [];
  });
}

/** The entries of the YAML extension's `yaml.schemas`, less its keyword `kubernetes`, which names no schema. */
export function fromYamlSchemas(setting: unknown, locate: (path: string) => string): SchemaSetting[] {
  return Object.entries(isRecord(setting) ? setting : {})
    .filter(([schema]) => schema.toLowerCase() !== "kubernetes")
    .map(([schema, patterns]) => ({ files: globsOf(patterns), schema: locate(schema), fallback: true }));
}
