import { pathToFileURL } from "node:url";
import { definitions, linksOf } from "@schemafit/core/assist";
import type { DocumentLink, Location, TextDocumentPositionParams } from "vscode-languageserver";
import { toLspRange } from "../positions.ts";
import type { Snapshot } from "../snapshot.ts";

/** An address that the editor can open; nothing for a schema of which no copy is at hand. */
export async function fileFor({ project, source, uri }: Snapshot, address: string): Promise<string | undefined> {
  if (address === source.uri) return uri;
  const path = await project.localPathOf(address).catch(() => undefined);
  return path && pathToFileURL(path).href;
}

export async function definition(snapshot: Snapshot, { position }: TextDocumentPositionParams): Promise<Location[]> {
  const locations: Location[] = [];
  const offset = snapshot.positions.offsetAt(position);
  const places = (await Promise.all(snapshot.subjects.map((each) => definitions(each, offset)))).flat();
  for (const place of new Map(places.map((each) => [JSON.stringify(each), each])).values()) {
    const uri = await fileFor(snapshot, place.uri);
    if (uri) locations.push({ uri, range: toLspRange(place) });
  }
  return locations;
}

export const links = ({ parsed, source, positions }: Snapshot): DocumentLink[] =>
  linksOf(parsed, source.uri).map(({ range, uri }) => ({ range: positions.ofRange(range), target: uri }));
