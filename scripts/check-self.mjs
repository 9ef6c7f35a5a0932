// Checks this repository with its own build, offline. Given a folder with SchemaStore's catalog.json and schemas/,
// it also matches the files against that catalog.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { inRepository } from "./repository.mjs";
import { runCli } from "./run-cli.mjs";

const HOSTS = ["https://www.schemastore.org/", "https://json.schemastore.org/", "http://json.schemastore.org/"];

const check = (...args) => runCli(["check", "--offline", "--max-warnings", "0", ...args], inRepository());

function checkThrough(store) {
  // Beside the real config, since globs and paths are relative to it.
  const config = inRepository("schemafit.mirrored.json");
  const settings = {
    ...JSON.parse(readFileSync(inRepository("schemafit.json"), "utf8")),
    catalogs: [join(store, "catalog.json")],
    mirrors: Object.fromEntries(HOSTS.map((host) => [host, join(store, "schemas/")])),
  };
  writeFileSync(config, JSON.stringify(settings));
  try {
    return check("--config", config);
  } finally {
    rmSync(config);
  }
}

const [store] = process.argv.slice(2);
process.exitCode = store ? checkThrough(resolve(store)) : check("--no-catalog");
