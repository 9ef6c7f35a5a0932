import type { Document, Parsed } from "../syntax/document.ts";
import { locate } from "../syntax/locate.ts";
import type { Range } from "../text/range.ts";
import { own } from "../value/value.ts";

/** A schema that the file names itself. */
export interface OwnWord {
  readonly reference: string;
  readonly how: "$schema key" | "comment";
  range(): Range;
}

const MODELINE = /^#\s*(?:(?:yaml-language-server|schemafit)\s*:.*?\$schema\s*=|:schema\s|\$schema:)\s*(.*\S)/;

function modelines(parsed: Parsed): (OwnWord & Range)[] {
  const hasModelines = parsed.syntax === "yaml" || parsed.syntax === "toml";
  if (!hasModelines || !/#.*(?:\$schema|:schema)/.test(parsed.text)) return [];
  return parsed.comments().flatMap((comment) => {
    const reference = MODELINE.exec(parsed.text.slice(comment.start, comment.end))?.[1];
    return reference ? [{ ...comment, reference, how: "comment" as const, range: () => comment }] : [];
  });
}

/** Gives each document's own word: its `$schema` key, or else the last comment that names a schema up to its end. */
export function ownWords(parsed: Parsed): (document: Document | undefined) => OwnWord | undefined {
  let comments: (OwnWord & Range)[] | undefined;
  return (document) => {
    const reference = own(document?.value, "$schema");
    if (document && typeof reference === "string" && reference !== "") {
      return { reference, how: "$schema key", range: () => locate(document.tree(), ["$schema"]).node };
    }
    comments ??= modelines(parsed);
    return comments.findLast(({ start }) => !document || parsed.syntax === "toml" || start < document.end);
  };
}
