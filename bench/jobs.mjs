// What is measured. A job's `prepare` gives its schema and data, and a `wrong` input that every tool must reject.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderOf, recordsFile, textFile } from "./inputs.mjs";
import { conditionalSchema, eventMaker, eventSchema, orderListSchema, orderMaker, orderSchema } from "./records.mjs";
import { cli } from "./tools.mjs";

const store = fileURLToPath(new URL("../../shared/data/schemastore", import.meta.url));
const storeSchemas = join(store, "schemas");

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

function oneFile(name, example, wrongName, wrongText, goals) {
  const asJson = (path) =>
    path.endsWith(".toml")
      ? textFile(
          `${basename(path)}.json`,
          execFileSync(process.execPath, [cli, "fmt", "--to", "json", path], { stdio: "pipe" }),
        )
      : path;
  return {
    name: `one file: ${name}`,
    runs: 21,
    goals,
    prepare() {
      const schema = join(storeSchemas, `${name}.json`);
      const references = referencesOf(schema);
      const mirrors = { "https://json.schemastore.org/": storeSchemas, "https://www.schemastore.org/": storeSchemas };
      const config = references.length > 0 && textFile("mirrors.json", JSON.stringify({ mirrors }));
      const [data, wrong] = [join(store, "test", name, example), textFile(wrongName, wrongText)];
      return {
        schema,
        references,
        config,
        floor: "start",
        data,
        asJson: asJson(data),
        wrong: { data: wrong, asJson: asJson(wrong) },
      };
    },
  };
}

const schemaFile = (name, schema) => textFile(`${name}.schema.json`, JSON.stringify(schema));
const numbered = (make, isWrong = () => false) => {
  const next = make();
  return (at) => next(isWrong(at));
};
const wrongAt = (index) => (at) => at === index;

function manyFiles(count, extension, extra) {
  return {
    name: `${count.toLocaleString("en")} ${extension.toUpperCase()} files`,
    ...extra,
    prepare: () => ({
      schema: schemaFile("order", orderSchema),
      data: folderOf(`${extension}-${count}`, count, extension, numbered(orderMaker)),
      wrong: { data: folderOf(`${extension}-wrong`, 300, extension, numbered(orderMaker, wrongAt(299))) },
    }),
  };
}

function records(name, megabytes, { extension = "jsonl", schema = orderSchema, make = orderMaker, isWrong, ...extra }) {
  const id = name.replace(/\W+/g, "-");
  return {
    name: `${megabytes.toLocaleString("en")} MB ${name}`,
    ...extra,
    prepare: () => ({
      schema: schemaFile(id, schema),
      data: recordsFile(`${id}-${megabytes}.${extension}`, megabytes, numbered(make, isWrong)),
      floor: !extra.alone && "parse",
      alone: extra.alone,
      piped: extra.piped,
      isInvalid: Boolean(isWrong),
      wrong: { data: recordsFile(`${id}-wrong.${extension}`, 6, numbered(make, wrongAt(20_000))) },
    }),
  };
}

const oneInAHundred = (at) => at % 100 === 99;
const document = { extension: "json", schema: orderListSchema };
const large = { isLarge: true, runs: 1 };
const STREAM_MEMORY = { memory: 300 };
const tenTimes = (name, goals) => ({ ...large, tenTimes: name, goals: { scaling: 12, ...goals } });

export const JOBS = [
  ...(existsSync(store)
    ? [
        oneFile("github-workflow", "npm-publish.yaml", "wrong-workflow.yaml", "on: push\njobs: 3\n", {
          floor: 2,
          "ajv-cli": 0.2,
        }),
        oneFile("tsconfig", "tsconfig-lib.json", "wrong-tsconfig.json", '{ "compilerOptions": { "strict": "yes" } }'),
        oneFile("package", "package-test.json", "wrong-package.json", '{ "name": 3 }'),
        oneFile("pyproject", "poetry-complete.toml", "wrong-pyproject.toml", "[project]\nname = 3\n"),
      ]
    : []),
  manyFiles(10_000, "json", { runs: 9, goals: { "ajv-cli": 0.8, sourcemeta: 0.8 } }),
  manyFiles(5_000, "yaml"),
  records("JSON Lines", 100, { goals: { floor: 1, sourcemeta: 0.67, ...STREAM_MEMORY } }),
  records("JSON Lines, 1% invalid", 100, { isWrong: oneInAHundred, goals: STREAM_MEMORY }),
  records("JSON Lines of a tagged union", 100, { schema: eventSchema, make: eventMaker, goals: STREAM_MEMORY }),
  records("JSON Lines with a condition", 100, { schema: conditionalSchema, goals: STREAM_MEMORY }),
  // Ten times 200 MB is past the longest string that Node can hold, so the smaller one shows the scaling.
  records("JSON document", 20, document),
  records("JSON document", 200, { ...document, runs: 3, tenTimes: "20 MB JSON document", goals: { scaling: 12 } }),
  manyFiles(100_000, "json", tenTimes("10,000 JSON files")),
  manyFiles(50_000, "yaml", tenTimes("5,000 YAML files")),
  records("JSON Lines", 1000, tenTimes("100 MB JSON Lines", STREAM_MEMORY)),
  records("JSON Lines, 1% invalid", 1000, {
    isWrong: oneInAHundred,
    ...tenTimes("100 MB JSON Lines, 1% invalid", STREAM_MEMORY),
  }),
  records("JSON Lines, all invalid, from a pipe", 1000, {
    isWrong: () => true,
    alone: true,
    piped: true,
    ...large,
    goals: STREAM_MEMORY,
  }),
];
