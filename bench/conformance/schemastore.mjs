import { copyFileSync, mkdirSync } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import { HOSTS, schemasFolder } from "../commands/schemastore.mjs";
import { filesUnder, scratchFolder } from "../commands/support.mjs";
import { verdictsIn } from "./schemafit.mjs";

/** Each of SchemaStore's valid and invalid examples, with schemafit's verdict. */
export function judgeExamples(store) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "data"));
  const examples = ["test", "negative_test"]
    .flatMap((name) => filesUnder(join(store, name), /[\\/]/).map((path) => ({ path, valid: name === "test" })))
    // Under their own names, some would count as a kind of file or as a config.
    .map((example, index) => ({ ...example, file: `data/${index}${extname(example.path) || basename(example.path)}` }));
  const schemas = examples.map(({ path, file }) => {
    copyFileSync(path, join(folder, file));
    return { files: [file], schema: join(schemasFolder(store), `${basename(dirname(path))}.json`) };
  });
  const mirrors = Object.fromEntries(HOSTS.map((host) => [host, `${schemasFolder(store)}/`]));
  const verdicts = verdictsIn(folder, { schemas, mirrors });
  return examples.map(({ path, file, valid }) => ({
    title: relative(store, path),
    valid,
    verdict: verdicts.get(file),
  }));
}
