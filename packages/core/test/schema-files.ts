import { existsSync, readdirSync, readFileSync } from "node:fs";
import { SchemaLoader } from "../src/load/loader.ts";

export const BASE = "file:///home/someone/project/";

/** A loader over files in memory, named from `BASE` or by their address. Objects are written as JSON. */
export function loaderOf(files, options = {}, readOther = (_uri) => undefined) {
  const byUri = new Map(Object.entries(files).map(([name, content]) => [new URL(name, BASE).href, content]));
  const host = {
    async readSchema(uri) {
      const content = byUri.get(uri) ?? readOther(uri);
      if (content === undefined) return undefined;
      return { text: typeof content === "string" ? content : JSON.stringify(content, null, 2) };
    },
    displayName: (uri) => uri.replace(BASE, ""),
  };
  return new SchemaLoader(host, options);
}

const DATA = new URL("../../../../shared/data/", import.meta.url);

/** Public test data is not part of the repository. Only acceptance tests use it, and they fail without it. */
export const listData = (folder) => readdirSync(new URL(folder, DATA)).sort();

/** Not every schema in SchemaStore has examples. */
export const listExamples = (folder) => (existsSync(new URL(folder, DATA)) ? listData(folder) : []);

export const readData = (path) =>
  existsSync(new URL(path, DATA)) ? readFileSync(new URL(path, DATA), "utf8") : undefined;

/** Serves the addresses that the official suite and SchemaStore use, from the data. */
export function readPublic(uri) {
  const remote = /^http:\/\/localhost:1234\/(.*\.json)$/.exec(uri)?.[1];
  if (remote) return readData(`json-schema-test-suite/remotes/${remote}`);
  const name = /^https?:\/\/(?:json|www)\.schemastore\.org\/(.*?)(?:\.json)?$/.exec(uri)?.[1];
  return name && readData(`schemastore/schemas/${name}.json`);
}

export const SUITE_DRAFTS = {
  draft4: "draft4",
  draft6: "draft6",
  draft7: "draft7",
  "draft2019-09": "2019-09",
  "draft2020-12": "2020-12",
};

export function suiteGroups(folder) {
  const path = `json-schema-test-suite/tests/${folder}/`;
  return listData(path)
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => JSON.parse(readData(path + name)).map((group) => ({ ...group, file: name })));
}
