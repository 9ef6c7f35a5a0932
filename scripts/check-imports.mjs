// Fails when an import points the wrong way, or when core reaches for Node. Takes another root as its argument.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix, sep } from "node:path";
import { inRepository } from "./repository.mjs";

const MAY_IMPORT = {
  core: [],
  workspace: ["core"],
  "language-server": ["core", "workspace"],
  cli: ["core", "workspace", "language-server"],
  vscode: ["language-server"],
};
const IMPORT = /(?:^(?:import|export|\}).* from |^import |\b(?:import|require)\()["`]([^"`]+)["`]/g;
const NODE_GLOBAL = /(?<![\w.$])(?:(?:process|Buffer|console)\.\w+|fetch(?=\())/g;

function importFault(owner, file, specifier) {
  if (owner === "core" && isBuiltin(specifier)) return `core imports ${specifier}; have the host do that`;
  const named = /^@schemafit\/([^/]+)/.exec(specifier)?.[1];
  if (named && !MAY_IMPORT[owner]?.includes(named)) return `${owner} may not import ${named}`;
  if (!specifier.startsWith(".")) return undefined;
  const reached = /^packages\/([^/]+)/.exec(posix.join(file, "..", specifier))?.[1];
  return reached && reached !== owner ? `${specifier} reaches into another package by its path` : undefined;
}

function faultsOfLine(owner, file, line) {
  if (/^\s*(\/\/|\/?\*)/.test(line)) return [];
  const globals = owner === "core" ? (line.match(NODE_GLOBAL) ?? []) : [];
  return [
    ...[...line.matchAll(IMPORT)].flatMap(([, specifier]) => importFault(owner, file, specifier) ?? []),
    ...globals.map((name) => `core uses ${name}; have the host do that`),
  ];
}

const root = process.argv[2] ?? inRepository();
const faults = readdirSync(join(root, "packages")).flatMap((owner) =>
  readdirSync(join(root, "packages", owner, "src"), { recursive: true })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap((name) => {
      const file = `packages/${owner}/src/${name.replaceAll(sep, "/")}`;
      const lines = readFileSync(join(root, file), "utf8").split("\n");
      return lines.flatMap((line, at) => faultsOfLine(owner, file, line).map((fault) => `${file}:${at + 1}: ${fault}`));
    }),
);
console.log(faults.sort().join("\n") || "All imports point towards core");
process.exitCode = faults.length > 0 ? 1 : 0;
