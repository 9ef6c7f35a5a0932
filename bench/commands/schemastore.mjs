// SchemaStore's `src` folder, or any with the same `schemas`, `test` and `negative_test`.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { filesUnder } from "./support.mjs";

export const HOSTS = ["https://json.schemastore.org/", "http://json.schemastore.org/", "https://www.schemastore.org/"];

export const schemasFolder = (store) =>
  resolve(store, existsSync(join(store, "schemas/json")) ? "schemas/json" : "schemas");

function jsonExamples(folder) {
  return (existsSync(folder) ? filesUnder(folder, /\.json$/) : []).flatMap((path) => {
    try {
      return [JSON.parse(readFileSync(path, "utf8"))];
    } catch {
      return [];
    }
  });
}

/** Every so many of the schemas that have a valid example in JSON. */
export function schemasWithExamples(store, every = 1) {
  return readdirSync(schemasFolder(store))
    .sort()
    .map((file) => {
      const name = file.replace(/\.json$/, "");
      const [valid, invalid] = ["test", "negative_test"].map((each) => jsonExamples(join(store, each, name)));
      return { name, path: join(schemasFolder(store), file), valid, invalid };
    })
    .filter(({ valid }) => valid.length > 0)
    .filter((_, index) => index % every === 0);
}

/** Flags with which references to SchemaStore lead to the folder. */
export function mirrorFlags(store, scratch) {
  const path = join(scratch, "schemafit.json");
  const mirrors = Object.fromEntries(HOSTS.map((host) => [host, `${schemasFolder(store)}/`]));
  writeFileSync(path, JSON.stringify({ mirrors, catalogs: [] }));
  return ["--offline", "--config", path];
}
