import { type Document, locate, own, type Parsed, type Range } from "@schemafit/syntax";
import type { Source } from "../../model/options.ts";
import { resolveUri } from "../../schema/uri.ts";

/** A schema that the file names itself. */
export interface DeclaredSchema {
  readonly reference: string;
  readonly how: "$schema key" | "comment";
  range(): Range;
}

const MODELINE = /^#\s*(?:(?:yaml-language-server|schemafit)\s*:.*?\$schema\s*[=:]|:schema\s|\$schema:)\s*(.*\S)/;

const LONGEST = 2048;

function modelines(parsed: Parsed): (DeclaredSchema & Range)[] {
  const hasModelines = parsed.syntax === "yaml" || parsed.syntax === "toml";
  if (!hasModelines || !/[$:]schema/.test(parsed.text)) return [];
  return parsed.comments().flatMap((comment) => {
    const written = MODELINE.exec(
      parsed.text.slice(comment.start, Math.min(comment.end, comment.start + LONGEST)),
    )?.[1];
    const reference = written
      ?.replace(/\s#\s.*/, "")
      .trim()
      .replace(/^(["'])(.*)\1$/, "$2");
    return reference ? [{ ...comment, reference, how: "comment" as const, range: () => comment }] : [];
  });
}

/** The address that a file's declaration stands for. Besides a reference, it may be a Windows path. */
export function addressIn(reference: string, fileUri: string): string {
  return resolveUri(reference.replace(/^(?=[a-z]:[\\/])/i, "file:///"), fileUri) ?? reference;
}

/** Whether the schema is in a package that is not installed, so that the file counts as naming none. */
export function isUninstalled({ reference }: DeclaredSchema, source: Pick<Source, "uri" | "isUninstalled">): boolean {
  return reference.includes("node_modules") && source.isUninstalled?.(addressIn(reference, source.uri)) === true;
}

/**
 * Gives the schema that each document declares: its `$schema` key, or else the last comment that names a schema up to its end.
 * Ask for the documents in their order.
 */
export function schemaDeclarations(parsed: Parsed): (document: Document | undefined) => DeclaredSchema | undefined {
  let comments: (DeclaredSchema & Range)[] | undefined;
  let passed = 0;
  return (document) => {
    const reference = own(document?.value, "$schema");
    if (document && typeof reference === "string" && reference !== "") {
      return { reference, how: "$schema key", range: () => locate(document.tree(), ["$schema"]).node };
    }
    comments ??= modelines(parsed);
    const end = document && parsed.syntax !== "toml" ? document.end : parsed.text.length;
    while ((comments[passed]?.start ?? end) < end) passed++;
    return comments[passed - 1];
  };
}
