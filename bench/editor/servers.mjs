// The servers under test, each set up to use one local schema and no network.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const PEERS = { "vscode-langservers-extracted": "4.10.0", "yaml-language-server": "1.25.0" };
const peersFolder = fileURLToPath(new URL("../.work/editor-peers", import.meta.url));
const cli = fileURLToPath(new URL("../../packages/cli/bin/schemafit.cjs", import.meta.url));

function peerScript(name, script) {
  const path = join(peersFolder, "node_modules", name, script);
  if (!existsSync(path)) {
    mkdirSync(peersFolder, { recursive: true });
    writeFileSync(join(peersFolder, "package.json"), JSON.stringify({ dependencies: PEERS }));
    execSync("npm install --ignore-scripts --no-audit --no-fund", { cwd: peersFolder, stdio: ["ignore", 2, 2] });
  }
  return path;
}

export const schemafit = () => ({ name: "schemafit", args: [cli, "lsp", "--stdio", "--offline"] });

export const jsonPeer = (schemaPath) => ({
  name: `vscode-json-language-server ${PEERS["vscode-langservers-extracted"]}`,
  args: [peerScript("vscode-langservers-extracted", "bin/vscode-json-language-server"), "--stdio"],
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
  args: [peerScript("yaml-language-server", "bin/yaml-language-server"), "--stdio"],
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
