import { pathToFileURL } from "node:url";
import { choiceFor, definitions, linksOf } from "@schemafit/core/assist";
import type { DocumentLink, Location, TextDocumentPositionParams } from "vscode-languageserver";
import { toLspRange } from "../positions.ts";
import type { SchemaStatus } from "../protocol.ts";
import type { Snapshot } from "../snapshot.ts";

/** An address that the editor can open; nothing for a schema of which no copy is at hand. */
async function fileFor({ project, source, uri }: Snapshot, address: string): Promise<string | undefined> {
  if (address === source.uri) return uri;
  const path = await project.localPathOf(address).catch(() => undefined);
  return path && pathToFileURL(path).href;
}

export async function definition(snapshot: Snapshot, { position }: TextDocumentPositionParams): Promise<Location[]> {
  const locations: Location[] = [];
  for (const place of await definitions(snapshot, snapshot.positions.offsetAt(position))) {
    const uri = await fileFor(snapshot, place.uri);
    if (uri) locations.push({ uri, range: toLspRange(place) });
  }
  return locations;
}

export const links = ({ parsed, source, positions }: Snapshot): DocumentLink[] =>
  linksOf(parsed, source.uri).map(({ range, uri }) => ({ range: positions.ofRange(range), target: uri }));

export async function schemaStatus(snapshot: Snapshot): Promise<SchemaStatus> {
  const { schema, note } = await snapshot.result();
  if (schema === undefined) return { reason: note ?? "nothing names a schema for this file" };
  const choice = await choiceFor(snapshot, snapshot.parsed.documents[0]);
  const file = choice?.uri && (await fileFor(snapshot, choice.uri));
  return { name: schema, reason: choice?.reason || "named by a later document of this file", file };
}
