// Jobs on other people's schemas and data. docs/performance.md says where the data comes from.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { dataFolder } from "./arguments.mjs";
import { cli } from "./commands/support.mjs";
import { folderOf, printed, repeatedFile, textFile } from "./inputs.mjs";

const store = dataFolder && join(dataFolder, "schemastore");
const hasStore = Boolean(store) && existsSync(store);
const storeSchemas = hasStore && join(store, "schemas");
const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);

/** Each is a folder with `schema.json` and `records.jsonl`. */
export const RECORD_SETS = (dataFolder ? namesIn(join(dataFolder, "records")) : []).map((name) => ({
  name,
  schema: join(dataFolder, "records", name, "schema.json"),
  records: join(dataFolder, "records", name, "records.jsonl"),
}));

export const valuesOf = ({ records }) =>
  readFileSync(records, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const holdsSchemas = (set) => valuesOf(set).some((value) => /\/\/json-schema\.org\//.test(value?.$schema));

const MANY = 10_000;
/** Every schema here rejects one of these. That of yamllint takes any value but an object with a wrong `ignore`. */
const WRONG = ['[{ "not": "a config" }, 1]\n', '{ "ignore": 1 }\n'];

const jsonLines = (set, { formats = false, flags, runs = 3 } = {}) => ({
  name: set.name,
  runs,
  prepare: () => ({
    schema: set.schema,
    formats,
    flags,
    data: repeatedFile(`${set.name}.jsonl`, 100, `${readFileSync(set.records, "utf8").trim()}\n`),
    floor: !formats && !flags && "parse",
    mayBeInvalid: formats,
    wrong: { data: textFile("wrong.jsonl", WRONG.join("")) },
  }),
});

const manyFiles = (name, schema, extension, texts) => ({
  name,
  runs: 3,
  prepare: () => ({
    schema,
    data: folderOf(`${name}-${extension}`, MANY, extension, texts),
    skips: ["ajv-cli"],
    wrong: { data: folderOf(`rejected-${extension}`, WRONG.length, extension, () => WRONG) },
  }),
});

const recordFiles = (set, extension) =>
  manyFiles(set.name, set.schema, extension, () => valuesOf(set).map((value) => printed(value, extension)));

/** As people wrote them, less those with comments, which the peer does not read as JSON. */
function exampleFiles(name, extension) {
  if (!hasStore) return [];
  const folder = join(store, "test", name);
  const texts = () =>
    namesIn(folder)
      .filter((file) => file.endsWith(`.${extension}`))
      .map((file) => readFileSync(join(folder, file), "utf8"))
      .filter((text) => extension === "yaml" || !/(?:^|\s)\/[/*]/.test(text));
  return existsSync(folder) ? [manyFiles(name, join(storeSchemas, `${name}.json`), extension, texts)] : [];
}

/** The other SchemaStore schemas that one refers to, which the peers have to be handed. */
function referencesOf(schema) {
  const found = new Set([schema]);
  for (const path of found) {
    for (const [, address] of readFileSync(path, "utf8").matchAll(/"\$ref": "([^"#]+)/g)) {
      const other = join(storeSchemas, `${basename(address, ".json")}.json`);
      if (existsSync(other)) found.add(other);
    }
  }
  return [...found].slice(1);
}

function asJson(path) {
  if (!path.endsWith(".toml")) return path;
  const text = execFileSync(process.execPath, [cli, "fmt", "--to", "json", path], { stdio: "pipe" });
  return textFile(`${basename(path)}.json`, text);
}

const oneFile = (name, example, wrongName, wrongText) => ({
  name,
  runs: 11,
  prepare() {
    const schema = join(storeSchemas, `${name}.json`);
    const references = referencesOf(schema);
    const mirrors = { "https://json.schemastore.org/": storeSchemas, "https://www.schemastore.org/": storeSchemas };
    const config = references.length > 0 && textFile("mirrors.json", JSON.stringify({ mirrors }));
    const [file, wrong] = [join(store, "test", name, example), textFile(wrongName, wrongText)];
    const given = { schema, references, config, formats: true, floor: "start" };
    return { ...given, data: file, asJson: asJson(file), wrong: { data: wrong, asJson: asJson(wrong) } };
  },
});

const ONE_FILE = [
  oneFile("github-workflow", "npm-publish.yaml", "wrong-workflow.yaml", "on: push\njobs: 3\n"),
  oneFile("tsconfig", "tsconfig-lib.json", "wrong-tsconfig.json", '{ "compilerOptions": { "strict": "yes" } }'),
  oneFile("package", "package-test.json", "wrong-package.json", '{ "name": 3 }'),
  oneFile("pyproject", "poetry-complete.toml", "wrong-pyproject.toml", "[project]\nname = 3\n"),
];

/** A group's limits are for our time over that of the tool `against`: the geometric mean of its jobs, and the worst. */
export const REAL_GROUPS = [
  {
    title: "100 MB of JSON Lines",
    jobs: RECORD_SETS.map((set) => jsonLines(set)),
    against: "sourcemeta",
    limits: { mean: 0.67, worst: 1, megabytes: 300 },
  },
  {
    title: "100 MB of JSON Lines, with formats",
    jobs: RECORD_SETS.map((set) => jsonLines(set, { formats: true, runs: 1 })),
    against: "sourcemeta",
    limits: { megabytes: 300 },
  },
  {
    title: "100 MB of JSON Lines in which some records are schemas, with `--rule 'lint/*=off'`",
    jobs: RECORD_SETS.filter(holdsSchemas).map((set) => jsonLines(set, { flags: ["--rule", "lint/*=off"], runs: 1 })),
    against: "sourcemeta",
  },
  {
    title: "10,000 JSON files",
    jobs: [...RECORD_SETS.map((set) => recordFiles(set, "json")), ...exampleFiles("tsconfig", "json")],
    against: "sourcemeta",
    limits: { mean: 0.8 },
  },
  {
    title: "10,000 YAML files",
    jobs: [...RECORD_SETS.map((set) => recordFiles(set, "yaml")), ...exampleFiles("github-workflow", "yaml")],
    against: "sourcemeta",
    limits: { mean: 0.8 },
  },
  { title: "One file", jobs: hasStore ? ONE_FILE : [], against: "floor", limits: { mean: 1.6 } },
];
