import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { connect } from "./lsp-client.mjs";

export const APP_SCHEMA = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  type: "object",
  required: ["name"],
  additionalProperties: false,
  properties: {
    name: { type: "string", description: "What the service is called." },
    port: { type: "integer", default: 8080, title: "Port", description: "Where it listens." },
    mode: { enum: ["development", "staging", "production"], description: "Which settings it starts with." },
    replicas: { type: "integer", minimum: 1 },
    limits: { type: "object", properties: { cpu: { type: "number" } } },
  },
};

/** Every `app*` file gets `APP_SCHEMA`. */
export const APP_FILES = {
  "schema.json": APP_SCHEMA,
  "schemafit.json": { catalogs: [], schemas: [{ files: ["**/app*"], schema: "schema.json" }] },
};

function offsetOf(text, { line, character }) {
  return (
    text
      .split("\n")
      .slice(0, line)
      .reduce((sum, each) => sum + each.length + 1, 0) + character
  );
}

export function applied(text, edits) {
  const placed = edits.map(({ range, newText }) => [offsetOf(text, range.start), offsetOf(text, range.end), newText]);
  const lastFirst = placed.sort((a, b) => a[0] - b[0]).reverse();
  return lastFirst.reduce(
    (result, [start, end, newText]) => result.slice(0, start) + newText + result.slice(end),
    text,
  );
}

/** The built server, initialized on a scratch project. Documents go by their name in it, or by their address. */
export async function editor(scratch, { capabilities = {}, answers, online, args = [], ...params } = {}) {
  const child = scratch.start(["lsp", "--stdio", ...args], { online });
  const client = connect(child, answers);
  const uri = (name) => (/^[a-z]+:/.test(name) ? name : pathToFileURL(join(scratch.dir, name)).href);
  const rootUri = pathToFileURL(scratch.dir).href;
  const initialized = await client.request("initialize", { processId: process.pid, rootUri, capabilities, ...params });
  client.notify("initialized", {});
  let version = 0;
  const published = async (name) => (await client.published(uri(name))).diagnostics;

  return {
    ...client,
    child,
    uri,
    capabilities: initialized.capabilities,
    published,
    codes: async (name) => (await published(name)).map(({ code }) => code),
    open: (name, text, languageId = "") =>
      client.notify("textDocument/didOpen", { textDocument: { uri: uri(name), version: ++version, languageId, text } }),
    change: (name, text, range) =>
      client.notify("textDocument/didChange", {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ text, range }],
      }),
    close: (name) => client.notify("textDocument/didClose", { textDocument: { uri: uri(name) } }),
    ask: (feature, name, more = {}) =>
      client.request(`textDocument/${feature}`, { textDocument: { uri: uri(name) }, ...more }),
  };
}

export const at = (line, character) => ({ position: { line, character } });

export const span = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});
