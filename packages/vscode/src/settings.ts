import { existsSync } from "node:fs";
import { join } from "node:path";
import type { SchemaSetting, Settings } from "@schemafit/language-server/protocol";
import { extensions, type Uri, workspace } from "vscode";
import { fromJsonSchemas, fromManifest, fromYamlSchemas } from "./foreign-settings.ts";
import type { Picks } from "./picks.ts";

export const SETTINGS_READ = ["schemafit", "json.schemas", "yaml.schemas"];

/** What the server is told for one workspace folder, or for files outside all of them. */
export function settingsFor(folder: Uri | undefined, picks: Picks): Settings {
  const configuration = workspace.getConfiguration(undefined, folder ?? null);
  // A schema in the settings is read as the user's own, so an untrusted workspace may not name one.
  const read = (key: string): unknown =>
    workspace.isTrusted ? configuration.get(key) : configuration.inspect(key)?.globalValue;
  const locate = (path: string): string =>
    folder && path.startsWith("/") && !existsSync(path) ? join(folder.fsPath, path) : path;
  return {
    offline: configuration.get<boolean>("schemafit.offline"),
    codeLens: configuration.get<boolean>("schemafit.codeLens"),
    schemas: [
      ...picks.all().map(([uri, schema]) => ({ files: [uri], schema })),
      ...[configuration.get<SchemaSetting[]>("schemafit.schemas") ?? []].flat(),
      ...fromJsonSchemas(read("json.schemas"), locate),
      ...fromYamlSchemas(read("yaml.schemas"), locate),
      ...extensions.all.flatMap(({ packageJSON, extensionPath }) =>
        fromManifest(packageJSON, (path) => join(extensionPath, path)),
      ),
    ],
  };
}
