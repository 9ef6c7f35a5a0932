import { hover as hoverAt } from "@schemafit/core/assist";
import type { Hover, TextDocumentPositionParams } from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import { documentation } from "../documentation.ts";
import type { Snapshot } from "../snapshot.ts";

export async function hover(
  { subjects, positions }: Snapshot,
  { position }: TextDocumentPositionParams,
  client: Abilities,
): Promise<Hover | null> {
  for (const subject of subjects) {
    const found = await hoverAt(subject, positions.offsetAt(position));
    const contents = found && documentation(found, client.markdownInHover);
    if (found && contents) return { contents, range: positions.ofRange(found.range) };
  }
  return null;
}
