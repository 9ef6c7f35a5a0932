// Reads a checkout of the JSON Schema Test Suite.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { filesUnder } from "../commands/support.mjs";

export const REMOTE_HOST = "http://localhost:1234/";

/** By the name of their folder in the suite. */
export const DRAFTS = {
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** The groups of tests in a folder. Schemas and data stay text, since a double rounds long numbers and loses `.0`. */
export function groupsIn(folder, { parseTree, findNodeAtLocation }) {
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
  return names.sort().flatMap((name) => {
    const text = readFileSync(join(folder, name), "utf8");
    const member = (node, key) => findNodeAtLocation(node, [key]);
    const written = ({ offset, length }) => text.slice(offset, offset + length);
    return parseTree(text).children.map((group) => ({
      schema: written(member(group, "schema")),
      tests: member(group, "tests").children.map((test) => ({
        title: [name, member(group, "description").value, member(test, "description").value].join(": "),
        data: written(member(test, "data")),
        valid: member(test, "valid").value,
      })),
    }));
  });
}

/** The documents that tests refer to, each with the address that it stands for. */
export function remotesOf(suite) {
  const folder = join(suite, "remotes");
  return filesUnder(folder, /\.json$/).map((path) => ({
    path,
    address: REMOTE_HOST + relative(folder, path).replaceAll(sep, "/"),
  }));
}

/** An exception is no verdict. */
export async function attempt(work) {
  try {
    return await work();
  } catch {
    return undefined;
  }
}
