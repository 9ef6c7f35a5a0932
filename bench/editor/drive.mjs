import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { connect } from "../../test/support/lsp-client.mjs";

const TIMEOUT_MS = 20_000;

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Starts a server and opens the document with its mistake. Every step fails unless the answer is right. */
export async function drive(server, input, folder, { pulls, nodeFlags = [] }) {
  const { NODE_EXTRA_CA_CERTS: _slowsStart, ...env } = process.env;
  const uri = pathToFileURL(join(folder, input.file)).href;
  const textDocument = { uri };
  const { typing, asking } = input;
  const afterTyping = { ...typing, character: typing.character + 1 };
  let [version, isBroken] = [1, true];
  const lines = input.text.split("\n");
  const text = lines
    .with(typing.line, lines[typing.line].replace(new RegExp(`^.{${typing.character}}`), "$&x"))
    .join("\n");

  const started = performance.now();
  const child = spawn(process.execPath, [...nodeFlags, ...server.args], {
    cwd: folder,
    env,
    stdio: ["pipe", "pipe", "ignore", ...(nodeFlags.length > 0 ? ["ipc"] : [])],
  });
  // A server that never gives the right answer would otherwise be waited for without end.
  const watchdog = setTimeout(() => {
    console.error(
      `${server.name} is stuck; its last message was ${JSON.stringify(client.received.at(-1))?.slice(0, 500)}`,
    );
    child.kill();
  }, TIMEOUT_MS).unref();
  child.stdout.on("data", () => watchdog.refresh());
  child.on("close", () => clearTimeout(watchdog));
  const client = connect(child, {
    "workspace/configuration": ({ items }) => items.map(({ section }) => server.sections?.[section] ?? {}),
  });

  async function diagnostics() {
    const isRight = (found) => found.length > 0 === isBroken;
    if (!pulls) while (!isRight((await client.published(uri)).diagnostics));
    else if (!isRight((await client.request("textDocument/diagnostic", { textDocument })).items))
      throw new Error(`${server.name} gave the wrong diagnostics`);
  }

  function type() {
    const change = isBroken
      ? { range: { start: typing, end: afterTyping }, text: "" }
      : { range: { start: typing, end: typing }, text: "x" };
    isBroken = !isBroken;
    client.notify("textDocument/didChange", { textDocument: { uri, version: ++version }, contentChanges: [change] });
  }

  async function completion() {
    const answer = await client.request("textDocument/completion", { textDocument, position: asking });
    if (!answer.items.some(({ label }) => label === input.expected))
      throw new Error(`${server.name} did not offer ${input.expected}`);
  }

  const rootUri = pathToFileURL(folder).href;
  await client.request("initialize", {
    processId: process.pid,
    rootUri,
    workspaceFolders: [{ uri: rootUri, name: "bench" }],
    initializationOptions: server.initializationOptions,
    capabilities: {
      workspace: { configuration: true },
      textDocument: { completion: { completionItem: { snippetSupport: true } }, ...(pulls && { diagnostic: {} }) },
    },
  });
  client.notify("initialized", {});
  if (server.settings) client.notify("workspace/didChangeConfiguration", { settings: server.settings });
  client.notify("textDocument/didOpen", { textDocument: { uri, version, languageId: input.languageId, text } });
  await diagnostics();

  return {
    child,
    start: performance.now() - started,
    keystroke: () =>
      timed(() => {
        type();
        return diagnostics();
      }),
    /** Right after a keystroke, as it is asked for in use. */
    async completion() {
      let settled;
      const time = await timed(() => {
        type();
        const answer = completion();
        settled = pulls ? undefined : diagnostics();
        return answer;
      });
      await settled;
      return time;
    },
    async stop() {
      await client.request("shutdown");
      client.notify("exit");
      await once(child, "close");
    },
  };
}
