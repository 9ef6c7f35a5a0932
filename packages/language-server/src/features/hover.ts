import { hover as hoverAt } from "@schemafit/core/assist";
import type { Hover, TextDocumentPositionParams } from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import { documentation } from "../documentation.ts";
import type { Snapshot } from "../snapshot.ts";

export async function hover(
  snapshot: Snapshot,
  { position }: TextDocumentPositionParams,
  client: Abilities,
): Promise<Hover | null> {
  const found = await hoverAt(snapshot, snapshot.positions.offsetAt(position));
  const contents = found && documentation(found.facts, client.markdownInHover, found.current);
  return found && contents ? { contents, range: snapshot.positions.ofRange(found.range) } : null;
}
