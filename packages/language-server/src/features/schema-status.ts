import { choiceFor, choicesFor } from "@schemafit/core/assist";
import type { CodeLens } from "vscode-languageserver";
import { COMMANDS, type SchemaStatus } from "../protocol.ts";
import type { Snapshot } from "../snapshot.ts";
import { fileFor } from "./navigation.ts";

const MOST_LENSES = 100;

export async function schemaStatus(snapshot: Snapshot): Promise<SchemaStatus> {
  const { schema, note } = await snapshot.result();
  if (schema === undefined) return { reason: note ?? "nothing names a schema for this file" };
  const choices = await Promise.all(snapshot.subjects.map((each) => choiceFor(each, snapshot.parsed.documents[0])));
  const choice = choices.find((each) => each?.uri);
  const file = choice?.uri && (await fileFor(snapshot, choice.uri));
  return { name: schema, reason: choice?.reason || "named by a later document of this file", file };
}

/** A line that names the schema, above each document whose schema differs from that of the one before. */
export async function lenses(snapshot: Snapshot): Promise<CodeLens[]> {
  const { parsed, positions, project, showsLens, subjects } = snapshot;
  if (!showsLens || (await snapshot.result()).schema === undefined) return [];
  const found: CodeLens[] = [];
  for (const subject of subjects) {
    const choices = await choicesFor(subject);
    for (const [index, { uri }] of choices.entries()) {
      if (uri === undefined || uri === choices[index - 1]?.uri || found.length === MOST_LENSES) continue;
      const start = index === 0 ? 0 : (parsed.documents[index]?.start ?? 0);
      const name = (project.host.displayName?.(uri) ?? uri).replace(/^\w+:\/\/[^#]*\/(?=[^#])/, "");
      const address = (await fileFor(snapshot, uri)) ?? uri;
      const command = { title: `Schema: ${name}`, command: COMMANDS.openSchema, arguments: [address] };
      found.push({ range: positions.ofRange({ start, end: start }), command });
    }
    if (found.length > 0) break;
  }
  return found;
}
