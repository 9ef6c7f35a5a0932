import { PassThrough } from "node:stream";
import type { ProjectSettings } from "@schemafit/workspace";
import {
  createConnection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { capabilitiesFor } from "./capabilities.ts";
import { abilitiesOf } from "./client.ts";
import { startSession } from "./session.ts";

type Phase = "new" | "running" | "stopped";

/** For the messages that are still queued when the editor closes the pipe. */
const LAST_WORDS_MILLISECONDS = 200;

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: "the first request must be initialize" },
  running: { code: ErrorCodes.InvalidRequest, message: "the server is initialized already" },
  stopped: { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" },
} as const;

const isAllowed = (method: string, phase: Phase): boolean =>
  method === "exit" || phase === (method === "initialize" ? "new" : "running");

/** Serves one editor on standard input and output, until it says `exit` or goes away. */
export function startServer(flags: ProjectSettings, version: string): void {
  let phase: Phase = "new";
  const writer = new StreamMessageWriter(process.stdout);
  // The library leaves the protocol's rules for before `initialize` and after `shutdown` to the server.
  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      const isCall = Message.isRequest(message) || Message.isNotification(message);
      if (!isCall || isAllowed(message.method, phase)) return next(message);
      if (!Message.isRequest(message)) return undefined;
      const refusal: ResponseMessage = { jsonrpc: "2.0", id: message.id, error: REFUSALS[phase] };
      return void writer.write(refusal);
    },
  };
  // A connection that has seen the end of its input throws on whatever is still to be answered.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const connection = createConnection(new StreamMessageReader(input), writer, { messageStrategy });
  process.stdin.on("end", () => setTimeout(() => process.exit(phase === "stopped" ? 0 : 1), LAST_WORDS_MILLISECONDS));

  connection.onInitialize((params) => {
    const client = abilitiesOf(params);
    const stop = startSession(connection, params, client, flags);
    phase = "running";
    connection.onShutdown(() => {
      phase = "stopped";
      stop();
    });
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "schemafit", version } };
  });
  connection.listen();
}
