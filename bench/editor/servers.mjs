// The servers under test, each set up to use one local schema and no network.
import { pathToFileURL } from "node:url";
import { cli, installPeers } from "../commands/support.mjs";

const PEERS = { "vscode-langservers-extracted": "4.10.0", "yaml-language-server": "1.25.0" };
const peers = installPeers("editor-peers", PEERS);

export const schemafit = () => ({ name: "schemafit", args: [cli, "lsp", "--stdio", "--offline"] });

export const jsonPeer = (schemaPath) => ({
  name: `vscode-json-language-server ${PEERS["vscode-langservers-extracted"]}`,
  args: [peers.resolve("vscode-langservers-extracted/bin/vscode-json-language-server"), "--stdio"],
  initializationOptions: { handledSchemaProtocols: ["file"] },
  settings: {
    json: {
      validate: { enable: true },
      schemas: [{ fileMatch: ["records.json"], url: pathToFileURL(schemaPath).href }],
    },
  },
});

export const yamlPeer = (schemaPath) => ({
  name: `yaml-language-server ${PEERS["yaml-language-server"]}`,
  args: [peers.resolve("yaml-language-server/bin/yaml-language-server"), "--stdio"],
  sections: {
    yaml: {
      validate: true,
      completion: true,
      schemaStore: { enable: false },
      kubernetesCRDStore: { enable: false },
      schemas: { [pathToFileURL(schemaPath).href]: "ci.yaml" },
    },
  },
});
