import type { CancellationToken, Connection, ExecuteCommandParams } from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import type { ClosedFiles } from "../closed-files.ts";
import { ErrorCodes, MessageType, ResponseError, WorkspaceEdit } from "../lsp-values.ts";
import { COMMANDS } from "../protocol.ts";

export async function runCommand(
  { command, arguments: [first, second] = [] }: ExecuteCommandParams,
  connection: Connection,
  client: Abilities,
  closedFiles: ClosedFiles,
  token: CancellationToken,
): Promise<null> {
  const tell = (message: string): Promise<void> =>
    connection.sendNotification("window/showMessage", { type: MessageType.Info, message });
  if (command === COMMANDS.checkWorkspace) {
    const { files, withProblems } = await closedFiles.show(token);
    await tell(`schemafit found problems in ${withProblems} of the ${files} files that are not open.`);
  } else if (command === COMMANDS.clearWorkspace) closedFiles.hide();
  else if (command === COMMANDS.applyEdit && WorkspaceEdit.is(second))
    await connection.workspace.applyEdit({ label: String(first), edit: second });
  else if (command === COMMANDS.openSchema && typeof first === "string") {
    const canShow = client.showsDocuments && /^(?:https?|file):/.test(first);
    if (canShow)
      await connection.window.showDocument({ uri: first, external: !first.startsWith("file:"), takeFocus: true });
    else await tell(`The schema is ${first}`);
  } else throw new ResponseError(ErrorCodes.InvalidParams, `no command ${command} takes these arguments`);
  return null;
}
